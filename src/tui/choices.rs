//! What the learner chooses in the tutor, and finds again at the next start.

use super::app::App;
use super::event::{Effect, Effects};
use super::overlay::{Overlay, ThemePicker};
use crate::locale::Lang;
use crate::store::settings::Choice;

impl App {
    pub(super) fn switch_language(&mut self, effects: &mut Effects) {
        let lang = self.look.lang;
        self.look.lang = Lang::ALL.into_iter().cycle().skip_while(|&other| other != lang).nth(1).unwrap_or(lang);
        let lang = self.look.lang;
        self.sheet_mut().into_iter().for_each(|sheet| sheet.lang = lang);
        effects.push(Effect::SaveChoice(Choice::Language(self.look.lang)));
    }

    /// However the list of themes closes, the chosen theme comes back.
    pub(super) fn preview_theme(&mut self) {
        self.look.theme = match &self.overlay {
            Some(Overlay::Themes(picker)) => picker.theme().unwrap_or(self.theme),
            _ => self.theme,
        };
    }

    pub(super) fn keep_theme(&mut self, picker: ThemePicker, effects: &mut Effects) {
        match picker.theme() {
            Some(theme) => {
                self.theme = theme;
                effects.push(Effect::SaveChoice(Choice::Theme(theme.name().into())));
            }
            None => self.overlay = Some(Overlay::Themes(picker)),
        }
    }
}
