//! The text that the editor opens with if the exercise has none: the settings that the exercise asks
//! for, and one rule that shows the notation.

use super::{Aim, MachineTask};
use crate::locale::{Lang, tr};
use crate::notation::{Kind, convention_name, default_blank, default_tape_kind, tape_kind_name, write_symbol};
use crate::turing::Convention;

impl MachineTask {
    pub fn starter(&self, lang: Lang) -> String {
        let commented = |text: String| text.lines().map(|line| format!("// {line}\n")).collect::<String>();
        if self.declared.kind == Some(Kind::Flow) {
            return format!("flow\n{}L\nreject\n", commented(tr!(lang, "trial-starter-flow")));
        }
        let convention = self.limits.convention.unwrap_or(Convention::Standard);
        let (blank, tapes) = (default_blank(convention), self.limits.tapes.unwrap_or(1).min(4));
        let mut text = String::from("tm\n");
        if convention != Convention::Standard {
            text += &format!("convention: {}\n", convention_name(convention));
        }
        if let Some(kind) = self.limits.tape_kind.filter(|&kind| kind != default_tape_kind(convention)) {
            text += &format!("tape: {}\n", tape_kind_name(kind));
        }
        if tapes > 1 {
            text += &format!("tapes: {tapes}\n");
        }
        let field = |first: &str, others: &str| format!("{first}{}", format!(" {others}").repeat(tapes - 1));
        let (aim, blanks) = (self.aim(), field(blank, blank));
        let next = if let Aim::Enumerate { blink } = aim { blink } else { "q1" };
        if convention == Convention::ErkPriese {
            let rule = format!("q0, {blanks} -> {next}, {}", field("L", blank));
            return format!("{text}{}start: q0\n{rule}\n", commented(tr!(lang, "trial-starter-write-or-move")));
        }
        let first = self.alphabet().and_then(|alphabet| alphabet.iter().next()).map(write_symbol);
        let scanned = first.filter(|_| next == "q1").map_or(blanks.clone(), |first| field(&first, blank));
        let written = if matches!(aim, Aim::BusyBeaver { .. }) { field("1", blank) } else { scanned.clone() };
        let halting = match aim {
            Aim::Decide(_) => "final: yes\nreject: no\n",
            Aim::Accept => "final: yes\n",
            _ => "final: done\n",
        };
        let rule = format!("q0, {scanned} -> {next}, {written}, {}", field("R", "N"));
        format!("{text}{}start: q0\n{halting}{rule}\n", commented(tr!(lang, "trial-starter")))
    }
}
