//! Wording for mistakes in the settings and in themes.

use super::store::reason;
use super::{clip, sanitize};
use crate::locale::{self, Lang, tr};
use crate::store::Problem;
use crate::store::settings::{Fault, Flaw, NotSaved};

/// The place, the mistake and what to do about it.
pub fn settings_fault(lang: Lang, fault: &Fault) -> String {
    let path = fault.path.as_ref().map(|path| format!("{}:", path.display())).unwrap_or_default();
    let line = fault.line.map(|line| format!("{line}:")).unwrap_or_default();
    sanitize(format!("{path}{line} {}", flaw(lang, &fault.flaw)).trim_start()).into_owned()
}

pub fn choice_not_saved(lang: Lang, cause: &NotSaved) -> String {
    let cause = match cause {
        NotSaved::Faulty(fault) => settings_fault(lang, fault),
        NotSaved::Store(Problem::Unwritable { path, reason: cause }) => {
            format!("{}: {}.", sanitize(&path.to_string_lossy()), reason(lang, cause))
        }
        NotSaved::Store(_) => tr!(lang, "settings-no-home"),
    };
    tr!(lang, "settings-not-saved", cause = cause)
}

fn flaw(lang: Lang, flaw: &Flaw) -> String {
    let short = |text: &str| clip(text, 60).into_owned();
    match flaw {
        Flaw::Unreadable(cause) => tr!(lang, "settings-unreadable", reason = reason(lang, cause)),
        Flaw::NotToml(detail) => tr!(lang, "settings-not-toml", detail = detail.as_str()),
        Flaw::Newer(version) => tr!(lang, "settings-newer", version = version.to_string()),
        Flaw::Unknown { what, name, similar } => {
            let advice = match similar {
                Some(similar) => tr!(lang, "settings-similar", name = similar.as_str()),
                None => locale::text(lang, &format!("settings-known-{what}")),
            };
            tr!(lang, "settings-unknown", what = *what, name = name.as_str(), advice = advice)
        }
        Flaw::Value { name, expected } => {
            let expected = locale::text(lang, &format!("settings-expected-{expected}"));
            tr!(lang, "settings-value", name = short(name), expected = expected)
        }
        Flaw::Cycle(names) => tr!(lang, "settings-cycle", themes = names.join(" → ")),
        Flaw::NoKey(key) => tr!(lang, "settings-no-key", key = short(key)),
        Flaw::ReservedKey(key) => tr!(lang, "settings-reserved-key", key = key.as_str()),
        Flaw::TypedKey(key) => tr!(lang, "settings-typed-key", key = key.as_str()),
        Flaw::TakenKey { key, by } => tr!(lang, "settings-taken-key", key = key.as_str(), command = *by),
        Flaw::NeedsKey(command) => tr!(lang, "settings-needs-key", command = command.as_str()),
    }
}
