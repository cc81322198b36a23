//! The live state diagram. Drawing the screen notes the room that there is, and a worker lays the picture out for it.

mod exploring;
mod subject;
pub(super) mod view;

use std::cell::Cell;
use std::sync::Arc;

use ratatui::layout::Size;
pub use subject::Reading;
use subject::Subject;

use super::Workbench;
use crate::diagram::{self, NoPicture, Part, Picture, StateGraph, Wish};
use crate::locale::{Lang, tr};
use crate::notation::Kind;
use crate::tui::command::Place;
use crate::tui::event::{Effect, Effects};
use crate::tui::job::{Job, Source, Ticket};
use crate::tui::widgets::{DiagramWindow, Look};
use crate::words::{Budget, Cancel};

#[derive(Default)]
pub(super) struct LiveDiagram {
    /// Of the latest text, or of the last one without errors.
    subject: Option<Arc<Subject>>,
    /// Whether errors keep `subject` from being that of the latest text.
    is_kept: bool,
    /// In the pane, and on the whole screen. Each stays as it is while the other is shown.
    sheets: [Sheet; 2],
    /// While it has the whole screen: what had the focus before.
    pub enlarged_from: Option<Place>,
    /// The room that the last frame had for it, unless it was out of sight.
    room: Cell<Option<Size>>,
    reading: Option<Ticket>,
    awaited: Option<(Ticket, Order)>,
    chosen: Option<Part>,
}

#[derive(Default)]
struct Sheet {
    drawn: Option<(Order, Result<Arc<Picture>, NoPicture>)>,
    window: DiagramWindow,
}

/// What a picture is made from.
#[derive(Clone)]
struct Order {
    subject: Arc<Subject>,
    sheet: usize,
    room: Size,
    look: Look,
}

impl Order {
    fn gives_the_same(&self, other: &Self) -> bool {
        let form = |order: &Self| (order.sheet, order.room, order.look.ascii, order.look.is_console);
        Arc::ptr_eq(&self.subject.graph, &other.subject.graph) && form(self) == form(other)
    }
}

/// A worker's job.
pub struct Drawing {
    order: Order,
    previous: Option<Arc<Picture>>,
}

impl Drawing {
    pub fn perform(&self, cancel: &Cancel) -> Result<Picture, NoPicture> {
        let Order { subject, room, look, .. } = &self.order;
        let graph = StateGraph::clone(&subject.graph).respelled(|text| look.spell(text).into_owned());
        let (width, height) = (room.width.into(), room.height.into());
        let wish = Wish { width, height, ascii: look.ascii, previous: self.previous.as_deref() };
        diagram::draw(&graph, wish, &Budget::cancellable(diagram::DRAWING_WORK, cancel))
    }
}

impl LiveDiagram {
    /// Has a worker read the text. The analysis would do, but running words can keep that busy for a while.
    pub fn read(&mut self, source: &Source, effects: &mut Effects) {
        if source.text.trim().is_empty() {
            return self.clear();
        }
        let ticket = *self.reading.insert(Ticket::fresh());
        effects.push(Effect::Work(Job::Read { ticket, source: source.clone() }));
    }

    /// A text with errors is drawn only for want of a better one.
    fn follow(&mut self, Reading { subject, has_errors }: Reading) {
        self.is_kept = has_errors && self.subject.as_ref().is_some_and(|old| old.is_sound);
        if self.is_kept {
            return;
        }
        let Some(mut latest) = subject else { return self.clear() };
        match self.subject.take().filter(|old| old.graph == latest.graph) {
            Some(old) => latest.graph = old.graph.clone(),
            None => self.chosen = None,
        }
        self.subject = Some(Arc::new(latest));
    }

    fn clear(&mut self) {
        *self = Self { enlarged_from: self.enlarged_from, ..Self::default() };
    }

    /// Notes how large the picture may be. [`Workbench::fit_diagram`] acts on it.
    pub fn offer(&self, room: Size) {
        self.room.set(Some(room));
    }

    fn sheet(&self) -> usize {
        usize::from(self.enlarged_from.is_some())
    }

    /// The other sheet's stands in until this one's first picture is there.
    fn drawn(&self) -> Option<&(Order, Result<Arc<Picture>, NoPicture>)> {
        self.sheets[self.sheet()].drawn.as_ref().or(self.sheets[1 - self.sheet()].drawn.as_ref())
    }

    /// The picture on screen, with the latest subject that it is right for.
    fn shown(&self) -> Option<(&Subject, &Picture)> {
        let (order, picture) = self.drawn()?;
        let latest = self.subject.as_ref().filter(|latest| Arc::ptr_eq(&latest.graph, &order.subject.graph));
        Some((latest.unwrap_or(&order.subject), picture.as_ref().ok()?))
    }

    /// The picture's width and height.
    pub fn size(&self) -> (usize, usize) {
        self.shown().map_or((0, 0), |(_, picture)| (picture.width, picture.height))
    }

    pub fn is_too_large(&self) -> bool {
        self.drawn().is_some_and(|(_, picture)| picture.is_err())
    }
}

impl Workbench {
    /// An expression's automaton, like its table, is only of use in a run.
    pub(super) fn has_states(&self) -> bool {
        !matches!(self.kind(), Kind::Grammar | Kind::Set) && self.shows_table()
    }

    pub(super) fn shows_diagram(&self) -> bool {
        self.has_states() && !self.diagram.is_too_large()
    }

    pub fn diagram_refusal(&self, lang: Lang) -> String {
        match self.has_states() {
            true => tr!(lang, "pane-too-large", states = diagram::MOST_STATES, edges = diagram::MOST_EDGES),
            false => tr!(lang, "pane-no-diagram"),
        }
    }

    /// Orders a picture if the machine or the room has changed.
    pub fn fit_diagram(&mut self, look: Look, effects: &mut Effects) {
        let (diagram, sheet) = (&self.diagram, self.diagram.sheet());
        let (Some(room), Some(subject)) = (diagram.room.take(), diagram.subject.clone()) else { return };
        let order = Order { subject, sheet, room, look };
        let drawn = diagram.sheets[sheet].drawn.as_ref();
        if drawn.is_some_and(|(drawn, _)| drawn.gives_the_same(&order)) {
            self.diagram.awaited = None;
        } else if !diagram.awaited.as_ref().is_some_and(|(_, awaited)| awaited.gives_the_same(&order)) {
            // A picture that was made for other room is no guide.
            let previous = drawn.filter(|(drawn, _)| drawn.room == room).and_then(|(_, picture)| picture.clone().ok());
            let ticket = Ticket::fresh();
            self.diagram.awaited = Some((ticket, order.clone()));
            effects.push(Effect::Work(Job::Draw { ticket, drawing: Drawing { order, previous } }));
        }
    }

    pub fn diagram_read(&mut self, ticket: Ticket, reading: Reading) {
        if self.diagram.reading.take_if(|awaited| *awaited == ticket).is_some() {
            self.diagram.follow(reading);
        }
    }

    pub fn diagram_drawn(&mut self, ticket: Ticket, picture: Result<Picture, NoPicture>) {
        if let Some((_, order)) = self.diagram.awaited.take_if(|(awaited, _)| *awaited == ticket) {
            let sheet = order.sheet;
            self.diagram.sheets[sheet].drawn = Some((order, picture.map(Arc::new)));
        }
    }

    /// Keeps the focus off a diagram that is gone, and the whole screen from one that has lost the focus.
    pub fn settle_diagram(&mut self) {
        if self.focus == Place::Diagram && !self.shows_diagram() {
            self.focus = Place::Editor;
        }
        if !self.shows_diagram() || !matches!(self.focus, Place::Diagram | Place::Debugger) {
            (self.diagram.enlarged_from, self.diagram.chosen) = (None, None);
        }
    }
}
