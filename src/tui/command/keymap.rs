//! The keys that the settings give to commands, in place of the table's.

use std::sync::OnceLock;

use crossterm::event::KeyCode::Char;

use super::Place::{Block, Choice, Commands, Course, Drills, Editor, Entry, Prompt, Results, Tests};
use super::{BINDINGS, Binding, Command, Key, Place};
use crate::locale::Lang;
use crate::store::settings::{Fault, Flaw, Rebinding, Settings};

/// Where a character is text.
const TYPING: [Place; 10] = [Course, Drills, Results, Editor, Entry, Block, Choice, Tests, Commands, Prompt];

/// Set once, before the first screen. It is global as the table is, since any sentence may name a key.
static INSTALLED: OnceLock<Keymap> = OnceLock::new();

#[derive(Default)]
pub struct Keymap(Vec<Change>);

struct Change {
    command: Command,
    keys: Vec<Key>,
    line: usize,
}

impl Keymap {
    /// A line with a mistake is left out, so its command keeps the table's keys.
    pub fn read(settings: &Settings) -> (Self, Vec<Fault>) {
        let (mut keymap, mut faults) = (Self::default(), Vec::new());
        for rebinding in &settings.keys {
            match Change::read(rebinding) {
                Ok(change) => keymap.0.push(change),
                Err(flaw) => faults.push(settings.fault(rebinding.line, flaw)),
            }
        }
        // Keys that come back to their commands can collide in turn.
        while let Some((index, flaw)) =
            keymap.0.iter().enumerate().rev().find_map(|(index, change)| Some((index, keymap.conflict(change)?)))
        {
            faults.push(settings.fault(keymap.0.remove(index).line, flaw));
        }
        (keymap, faults)
    }

    pub fn install(self) {
        INSTALLED.get_or_init(|| self);
    }

    pub(super) fn installed() -> &'static Self {
        static NONE: Keymap = Keymap(Vec::new());
        INSTALLED.get().unwrap_or(&NONE)
    }

    /// Arrows, Enter, Esc and the like stay with their commands, so the texts that name them stay true.
    pub(super) fn keys(&self, binding: &Binding) -> Vec<Key> {
        let Some(change) = self.0.iter().find(|change| change.command == binding.command) else {
            return binding.keys.to_vec();
        };
        let kept = binding.keys.iter().filter(|key| key.navigates() && !change.keys.contains(key));
        kept.chain(change.keys_for(binding)).copied().collect()
    }

    fn conflict(&self, change: &Change) -> Option<Flaw> {
        let others = BINDINGS.iter().filter(|other| other.command != change.command);
        let mut pairs = rows(change.command).flat_map(|own| others.clone().map(move |other| (own, other)));
        pairs.find_map(|(own, other)| {
            // Where the table itself gives two commands a key, its order decides between them.
            let is_new = |key: &Key| !(is_usual(change.command, key) && other.keys.contains(key));
            let key =
                self.keys(other).into_iter().find(|key| change.keys_for(own).any(|own| own == key) && is_new(key))?;
            let by = rows(other.command).find_map(Binding::name).unwrap_or("-");
            own.meets(other).then(|| Flaw::TakenKey { key: key.spelling(), by })
        })
    }

    /// A text of the course that names the table's Ctrl keys, with the keys that took their places.
    pub(super) fn reword(&self, text: &str, lang: Lang) -> String {
        let renamed: Vec<(String, String)> = (self.0.iter().flat_map(|change| rows(change.command)))
            .filter(|binding| binding.works_in(Editor))
            .filter_map(|binding| {
                let old = binding.keys.first().filter(|key| matches!(key, Key::Ctrl(_)))?;
                let new = self.keys(binding).first().map(|key| key.name(lang));
                Some((old.name(lang), new.unwrap_or_else(|| binding.command.in_palette(lang))))
            })
            .collect();
        let (mut result, mut rest) = (String::new(), text);
        // In one pass, as two commands may have swapped their keys.
        while let Some(((before, after), new)) = (renamed.iter())
            .filter_map(|(old, new)| Some((rest.split_once(old.as_str())?, new)))
            .min_by_key(|((before, _), _)| before.len())
        {
            result.extend([before, new.as_str()]);
            rest = after;
        }
        result + rest
    }
}

/// `text` with the names of the keys that hold now.
pub fn with_current_keys(text: &str, lang: Lang) -> String {
    Keymap::installed().reword(text, lang)
}

fn rows(command: Command) -> impl Iterator<Item = &'static Binding> {
    BINDINGS.iter().filter(move |binding| binding.command == command)
}

/// Whether the table gives the command this key.
fn is_usual(command: Command, key: &Key) -> bool {
    rows(command).any(|binding| binding.keys.contains(key))
}

fn is_text(key: &Key, binding: &Binding) -> bool {
    matches!(key, Key::Plain(Char(_))) && TYPING.iter().any(|&place| binding.works_in(place))
}

impl Change {
    /// A key that the table gives the command in one place does not spread to others, where it may be text.
    fn keys_for<'a>(&'a self, binding: &'a Binding) -> impl Iterator<Item = &'a Key> {
        self.keys.iter().filter(|key| binding.keys.contains(key) || !is_usual(self.command, key))
    }

    fn read(Rebinding { command: name, keys: spellings, line }: &Rebinding) -> Result<Self, Flaw> {
        let named = BINDINGS.iter().find(|binding| binding.name() == Some(name.as_str()));
        let command = named.ok_or_else(|| Flaw::unknown("command", name, BINDINGS.iter().filter_map(Binding::name)))?;
        let (command, mut keys) = (command.command, Vec::new());
        for spelling in spellings {
            let key = Key::parse(spelling).ok_or_else(|| Flaw::NoKey(spelling.clone()))?;
            let is_new = !is_usual(command, &key);
            if is_new && key.is_reserved() {
                return Err(Flaw::ReservedKey(key.spelling()));
            }
            if is_new && rows(command).any(|binding| is_text(&key, binding)) {
                return Err(Flaw::TypedKey(key.spelling()));
            }
            if !keys.contains(&key) {
                keys.push(key);
            }
        }
        if keys.is_empty() && matches!(command, Command::Palette | Command::Quit) {
            return Err(Flaw::NeedsKey(name.clone()));
        }
        Ok(Self { command, keys, line: *line })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(lines: &[(&str, &[&str])]) -> (Keymap, Vec<Flaw>) {
        let rebinding = |(line, (command, keys)): (usize, &(&str, &[&str]))| Rebinding {
            command: command.to_string(),
            keys: keys.iter().map(|key| key.to_string()).collect(),
            line,
        };
        let settings = Settings { keys: lines.iter().enumerate().map(rebinding).collect(), ..Settings::default() };
        let (keymap, faults) = Keymap::read(&settings);
        (keymap, faults.into_iter().map(|fault| fault.flaw).collect())
    }

    #[test]
    fn two_commands_can_swap_their_keys_and_texts_follow() {
        let (keymap, flaws) = read(&[("grade", &["Ctrl+R"]), ("run", &["^G"]), ("forward", &["l"])]);
        assert_eq!(flaws, []);
        assert_eq!(keymap.reword("Strg+G, Strg+R, Strg+T", Lang::De), "Strg+R, Strg+G, Strg+T");
        let forward = BINDINGS.iter().find(|binding| binding.name() == Some("forward")).unwrap();
        assert_eq!(keymap.keys(forward).iter().map(|key| key.spelling()).collect::<Vec<_>>(), ["right", "l"]);
    }

    #[test]
    fn a_refused_line_gives_its_key_back_and_that_can_refuse_another() {
        let (keymap, flaws) = read(&[("hint", &["ctrl+g"]), ("grade", &["ctrl+q"])]);
        let taken = |key: &str, by| Flaw::TakenKey { key: key.into(), by };
        assert_eq!(flaws, [taken("ctrl+q", "quit"), taken("ctrl+g", "grade")]);
        assert!(keymap.0.is_empty());
    }

    #[test]
    fn a_character_of_one_place_stays_text_elsewhere() {
        let (keymap, flaws) = read(&[("palette", &["ctrl+p", ":"])]);
        let mut in_editor = rows(Command::Palette).filter(|row| row.works_in(Editor));
        assert!(flaws.is_empty() && in_editor.all(|row| keymap.keys(row) == [Key::Ctrl('p')]));
    }

    #[test]
    fn keys_that_cannot_work_are_refused() {
        let lines: [(&str, &[&str]); 6] = [
            ("grade", &["g"]),
            ("run", &["ctrl+m"]),
            ("hint", &["hyper+x"]),
            ("quit", &[]),
            ("task", &["up"]),
            ("grde", &[]),
        ];
        let expected = [
            Flaw::TypedKey("g".into()),
            Flaw::ReservedKey("ctrl+m".into()),
            Flaw::NoKey("hyper+x".into()),
            Flaw::NeedsKey("quit".into()),
            Flaw::ReservedKey("up".into()),
            Flaw::Unknown { what: "command", name: "grde".into(), similar: Some("grade".into()) },
        ];
        assert_eq!(read(&lines).1, expected);
    }
}
