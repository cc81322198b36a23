//! Whether the locale's terminal can show more than ASCII.

/// Whether a locale is set, and is not UTF-8. With none set there is no sign against Unicode.
pub fn lacks_unicode() -> bool {
    let values = ["LC_ALL", "LC_CTYPE", "LANG"].into_iter().filter_map(std::env::var_os);
    let name = values.into_iter().find(|value| !value.is_empty());
    name.is_some_and(|name| !name.to_string_lossy().to_lowercase().replace('-', "").contains("utf8"))
}
