//! Finds theme files and reads them, each on top of the one that it inherits from.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use include_dir::{Dir, include_dir};
use ratatui::style::{Color, Modifier, Style};

use super::colour::{self, Depth};
use super::{DEFAULT, ROLES, Styles, Theme};
use crate::store::Store;
use crate::store::settings::{Entry, Fault, Flaw, Source};

static BUILTIN: Dir = include_dir!("$CARGO_MANIFEST_DIR/themes");

const ENTRIES: [&str; 4] = ["version", "inherits", "colours", "roles"];
const MODIFIERS: [(&str, Modifier); 5] = [
    ("bold", Modifier::BOLD),
    ("dim", Modifier::DIM),
    ("italic", Modifier::ITALIC),
    ("underline", Modifier::UNDERLINED),
    ("reverse", Modifier::REVERSED),
];

/// The built-in themes and the user's own, for one terminal.
pub struct Themes {
    folder: Option<PathBuf>,
    depth: Depth,
}

impl Themes {
    pub fn of(store: &Store, depth: Depth) -> Self {
        Self { folder: store.themes_folder(), depth }
    }

    pub fn builtin(depth: Depth) -> Self {
        Self { folder: None, depth }
    }

    /// The default comes first.
    pub fn names(&self) -> Vec<String> {
        let own = self.folder.iter().filter_map(|folder| folder.read_dir().ok()).flatten().flatten();
        let paths = BUILTIN.files().map(|file| file.path().to_owned()).chain(own.map(|entry| entry.path()));
        let stem = |path: PathBuf| Some(path.file_name()?.to_str()?.strip_suffix(".toml")?.to_owned());
        let mut names: Vec<String> = paths.filter_map(stem).filter(|name| is_name(name)).collect();
        names.sort_by_key(|name| (name != DEFAULT, name.clone()));
        names.dedup();
        names
    }

    /// The fault has no path if there is no such theme.
    pub fn load(&self, name: &str) -> Result<Theme, Fault> {
        Ok(Theme(Some(Box::leak(Box::new(self.styles(name)?)))))
    }

    pub(super) fn styles(&self, name: &str) -> Result<Styles, Fault> {
        let lineage = self.lineage(name)?;
        let (mut colours, mut roles) = (HashMap::new(), Vec::new());
        for entry in lineage.iter().rev().flat_map(Source::entries) {
            match entry.name {
                "version" | "inherits" => {}
                "colours" | "colors" => {
                    for entry in entry.table()? {
                        colours.insert(entry.name, self.colour(entry, entry.text()?, &HashMap::new())?);
                    }
                }
                "roles" => roles.extend(entry.table()?),
                name => return Err(entry.fault(Flaw::unknown("entry", name, ENTRIES))),
            }
        }
        // Roles are read last, so that an heir's colours reach the roles that it inherits.
        let mut styles = Styles { name: name.into(), ..Styles::default() };
        for entry in roles {
            let index = ROLES.iter().position(|role| role.0 == entry.name);
            let index =
                index.ok_or_else(|| entry.fault(Flaw::unknown("role", entry.name, ROLES.map(|role| role.0))))?;
            styles.roles[index] = self.style(entry, &colours)?;
        }
        let [plain, ..] = &mut styles.roles;
        styles.canvas = Style { fg: plain.fg.take(), bg: plain.bg.take(), ..Style::new() };
        Ok(styles)
    }

    /// The theme's file, then that of its parent, and so on up to the built-in default.
    fn lineage(&self, name: &str) -> Result<Vec<Source>, Fault> {
        let (mut sources, mut seen) = (Vec::<Source>::new(), Vec::<(String, bool)>::new());
        let mut name = name.to_owned();
        loop {
            let heir = sources.last().and_then(inherits);
            let fault = |flaw: Flaw| match heir {
                Some(entry) => entry.fault(flaw),
                None => Fault { path: None, line: None, flaw },
            };
            // A user's theme may build on the built-in one that it replaces; built-in themes build only on each other.
            let is_builtin = seen.last().is_some_and(|(last, is_own)| {
                !is_own || heir.is_none() || (*last == name && BUILTIN.contains(format!("{name}.toml")))
            });
            let Some((source, is_own)) = self.find(&name, is_builtin)? else {
                return Err(fault(Flaw::unknown("theme", &name, self.names().iter().map(String::as_str))));
            };
            let step = (name, is_own);
            if let Some(first) = seen.iter().position(|other| *other == step) {
                return Err(fault(Flaw::Cycle(
                    seen.into_iter().skip(first).chain([step]).map(|step| step.0).collect(),
                )));
            }
            name = inherits(&source).map_or(Ok(DEFAULT), Entry::text)?.to_owned();
            sources.push(source);
            if !is_own && step.0 == DEFAULT {
                return Ok(sources);
            }
            seen.push(step);
        }
    }

    /// A theme's file, and whether it is the user's own.
    fn find(&self, name: &str, is_builtin: bool) -> Result<Option<(Source, bool)>, Fault> {
        let file = format!("{name}.toml");
        if let Some(folder) = self.folder.as_ref().filter(|_| !is_builtin && is_name(name))
            && let Some(source) = Source::read(&folder.join(&file))?
        {
            return Ok(Some((source, true)));
        }
        let text = BUILTIN.get_file(&file).and_then(|file| file.contents_utf8());
        text.map(|text| Ok((Source::parse(Path::new(&file), text)?, false))).transpose()
    }

    /// Reads words such as `bold accent on black`.
    fn style(&self, entry: Entry, colours: &HashMap<&str, Color>) -> Result<Style, Fault> {
        let (mut style, mut words) = (Style::new(), entry.text()?.split_whitespace());
        while let Some(word) = words.next() {
            match MODIFIERS.iter().find(|modifier| modifier.0 == word) {
                Some(&(_, modifier)) => style = style.add_modifier(modifier),
                None if word == "on" && style.bg.is_none() => {
                    style.bg =
                        Some(self.colour(entry, words.next().ok_or_else(|| entry.expected("style"))?, colours)?);
                }
                None => {
                    if style.fg.replace(self.colour(entry, word, colours)?).is_some() {
                        return Err(entry.expected("style"));
                    }
                }
            }
        }
        Ok(style)
    }

    fn colour(&self, entry: Entry, word: &str, colours: &HashMap<&str, Color>) -> Result<Color, Fault> {
        let colour = colours.get(word).copied().or_else(|| Some(self.depth.reduce(colour::parse(word)?)));
        colour.ok_or_else(|| {
            let known = colours.keys().copied().chain(colour::NAMED.map(|named| named.0));
            entry.fault(Flaw::unknown("colour", word, known.chain(MODIFIERS.map(|modifier| modifier.0))))
        })
    }
}

fn inherits(source: &Source) -> Option<Entry<'_>> {
    source.entries().into_iter().find(|entry| entry.name == "inherits")
}

/// A name is never a path, so a theme cannot lead out of its folder.
fn is_name(name: &str) -> bool {
    !name.is_empty() && name.chars().all(|c| c.is_alphanumeric() || "-_ ".contains(c))
}
