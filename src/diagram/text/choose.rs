//! Tries several placements and spacings, and picks the drawing that fits, reads best and moves least.

use super::frame::{Frame, Spacing};
use super::place::{Homes, Placer, Shape, Slot};
use super::route::Router;
use super::subject::Subject;
use super::wiring::Wiring;
use super::{NoPicture, Wish};
use crate::words::{Budget, Exhausted};

/// A larger wish is as good as no limit.
const LARGEST_WISH: usize = 1000;
/// For a picture that has to be panned at all. It is worth several crossings.
const OVERFLOW: i32 = 250;
const WIDEST: Spacing = Spacing(60);
/// With more arcs than this, one quick attempt has to do.
const MANY_ARCS: usize = 44;
const MOST_POLISHED_ARCS: usize = 80;

/// What a picture remembers of its making, for the next one to follow.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Plan {
    pub names: Vec<String>,
    pub slots: Vec<Slot>,
    pub spacing: Spacing,
}

impl Plan {
    /// A new name takes the place of one that is gone, since the state was probably renamed.
    fn homes(&self, names: &[String]) -> Vec<Option<Slot>> {
        let mut left: Vec<(&String, Slot)> = self.names.iter().zip(self.slots.iter().copied()).collect();
        let take = |name| Some(left.remove(left.iter().position(|old| old.0 == name)?).1);
        let kept: Vec<Option<Slot>> = names.iter().map(take).collect();
        let mut vacant = left.into_iter().map(|(_, slot)| slot);
        kept.into_iter().map(|home| home.or_else(|| vacant.next())).collect()
    }
}

pub struct Draft<'a> {
    pub slots: Vec<Slot>,
    pub spacing: Spacing,
    pub wiring: Wiring<'a>,
    fits: bool,
    cost: i32,
}

pub struct Chooser<'a> {
    subject: &'a Subject,
    placer: Placer<'a>,
    router: Router,
    /// In lattice points.
    room: (i32, i32),
    budget: &'a Budget,
}

impl<'a> Chooser<'a> {
    pub fn new(subject: &'a Subject, wish: &Wish, budget: &'a Budget) -> Self {
        // A box at the left edge reaches one column beyond its points.
        let columns = wish.width.min(LARGEST_WISH) as i32 - 1;
        let room = ((columns / 2).max(1), wish.height.clamp(1, LARGEST_WISH) as i32);
        let router = Router::new(subject.arcs.len() > MANY_ARCS);
        Self { subject, placer: Placer::new(subject), router, room, budget }
    }

    pub fn choose(&mut self, names: &[String], previous: Option<&Plan>) -> Result<Draft<'a>, NoPicture> {
        let fresh = self.afresh()?;
        let is_related = |plan: &&Plan| plan.names.iter().any(|name| names.contains(name));
        let Some(plan) = previous.filter(is_related) else { return Ok(fresh) };
        let homes = plan.homes(names);
        let mut shape = self.shape(plan.spacing);
        for slot in homes.iter().flatten() {
            shape = Shape { columns: shape.columns.max(slot.column + 1), rows: shape.rows.max(slot.row + 1) };
        }
        // First no old state moves; then only those whose move is worth much.
        let allowance = 30 + fresh.cost / 6;
        for (pull, allowance) in [(100_000, allowance), (14, allowance / 2)] {
            let slots = self.placer.place(shape, Homes { slots: &homes, pull }, 0, self.budget)?;
            let spacing = self.fitting_spacing(&slots, plan.spacing);
            let Some(mut kept) = self.draft(slots, spacing, Spacing(plan.spacing.0 + 1))? else { continue };
            self.polish(&mut kept)?;
            if kept.fits >= fresh.fits && kept.cost <= fresh.cost + allowance {
                return Ok(kept);
            }
        }
        Ok(fresh)
    }

    fn afresh(&mut self) -> Result<Draft<'a>, NoPicture> {
        let arcs = self.subject.arcs.len();
        let attempts = if arcs > MANY_ARCS { 1 } else { (80 / (arcs + 1)).clamp(3, 8) };
        let ideal = self.ideal_spacing();
        let mut drafts: Vec<Draft> = Vec::new();
        let mut tried = Vec::new();
        for attempt in 0..2 * attempts {
            if attempt >= attempts && (arcs > MANY_ARCS || drafts.iter().any(|draft| draft.fits)) {
                break;
            }
            let mut shape = self.shape(Spacing((ideal.0 - [0, 1, 0, 2][attempt % 4]).max(0)));
            // The room's own shape has failed so far. If the picture has to be panned anyway, it may as well be clear.
            if attempt >= attempts {
                shape.columns += [1, 0, 0][attempt % 3];
                shape.rows += [0, 0, 1][attempt % 3];
            }
            let slots = self.placer.place(shape, Homes::default(), attempt as u64, self.budget)?;
            if tried.contains(&slots) {
                continue;
            }
            tried.push(slots.clone());
            let spacing = self.fitting_spacing(&slots, ideal);
            let widest = if drafts.is_empty() { WIDEST } else { Spacing(ideal.0 + 1) };
            let Some(draft) = self.draft(slots.clone(), spacing, widest)? else { continue };
            if !draft.fits && draft.spacing == spacing && spacing.0 > 0 && self.excess(&draft.wiring) <= 3 {
                let tighter = Spacing(spacing.0 - 1);
                drafts.extend(self.draft(slots, tighter, tighter)?);
            }
            drafts.push(draft);
        }
        drafts.sort_by_key(|draft| draft.cost);
        drafts.truncate(2);
        drafts.iter_mut().try_for_each(|draft| self.polish(draft))?;
        drafts.into_iter().min_by_key(|draft| draft.cost).ok_or(NoPicture::TooLarge)
    }

    /// Dense graphs need more tracks between their boxes.
    fn ideal_spacing(&self) -> Spacing {
        let arcs = self.subject.arcs.iter().filter(|arc| arc.from != arc.to).count();
        let beyond_a_tree = arcs.saturating_sub(self.subject.vertices.len());
        Spacing(Spacing::USUAL.0 + (beyond_a_tree as i32 + 4) / 13)
    }

    /// The widest spacing up to `ideal` at which the boxes fit. If none does, there is no point in cramping them.
    fn fitting_spacing(&self, slots: &[Slot], ideal: Spacing) -> Spacing {
        let fits = |&spacing: &Spacing| {
            let hull = Frame::new(self.subject, slots, spacing).hull;
            hull.width <= self.room.0 && hull.height <= self.room.1
        };
        ((ideal.0 - 2).max(0)..=ideal.0).rev().map(Spacing).find(fits).unwrap_or(ideal)
    }

    /// As many slots as the room has at this spacing, or more in the same proportions if the states need them.
    fn shape(&self, spacing: Spacing) -> Shape {
        let Subject { vertices, arcs } = self.subject;
        let count = vertices.len() as i32;
        let span = (vertices.iter().map(|vertex| spacing.box_span(vertex)).sum::<i32>() + count / 2) / count;
        let labels: Vec<i32> = arcs.iter().filter(|arc| arc.from != arc.to).map(|arc| arc.label.span() + 2).collect();
        let gap = spacing.across().max(labels.iter().sum::<i32>() / labels.len().max(1) as i32);
        let (across, down) = (span + gap, 3 + spacing.down());
        let mut columns = ((self.room.0 - 2 + gap) / across).clamp(1, count);
        let mut rows = ((self.room.1 - 2 + spacing.down()) / down).clamp(1, count.isqrt() + 1);
        while columns * rows < count + count / 8 * 2 {
            if columns * across * self.room.1 <= rows * down * self.room.0 || rows > count.isqrt() {
                columns += 1;
            } else {
                rows += 1;
            }
        }
        Shape { columns, rows }
    }

    /// Widens the spacing until all edges find a way.
    fn draft(
        &mut self,
        slots: Vec<Slot>,
        mut spacing: Spacing,
        widest: Spacing,
    ) -> Result<Option<Draft<'a>>, Exhausted> {
        while spacing <= widest {
            let mut wiring = Wiring::new(self.subject, Frame::new(self.subject, &slots, spacing), spacing, self.room);
            if wiring.connect(&mut self.router, self.budget)? {
                let mut draft = Draft { slots, spacing, wiring, fits: false, cost: 0 };
                self.assess(&mut draft);
                return Ok(Some(draft));
            }
            spacing.0 += 1 + spacing.0 / 4;
        }
        Ok(None)
    }

    fn polish(&mut self, draft: &mut Draft) -> Result<(), Exhausted> {
        let arcs = self.subject.arcs.len();
        if arcs <= MOST_POLISHED_ARCS {
            draft.wiring.untangle((arcs / 2).max(16), &mut self.router, self.budget)?;
            draft.wiring.settle(&mut self.router, self.budget)?;
        }
        self.assess(draft);
        Ok(())
    }

    /// The points and rows by which the drawing is too large.
    fn excess(&self, wiring: &Wiring) -> i32 {
        let bounds = wiring.bounds();
        (bounds.width - self.room.0).max(0) + (bounds.height - self.room.1).max(0)
    }

    fn assess(&self, draft: &mut Draft) {
        let excess = self.excess(&draft.wiring);
        // Tight spacing shortens every line, but does not read better for that.
        let cramped = (self.ideal_spacing().0 - draft.spacing.0).max(0) * (6 + 3 * self.subject.arcs.len() as i32);
        let size = 3 * draft.wiring.bounds().height + if excess > 0 { OVERFLOW + 4 * excess } else { 0 };
        draft.fits = excess == 0;
        draft.cost = draft.wiring.cost() + self.placer.backwardness(&draft.slots) + cramped + size;
    }
}
