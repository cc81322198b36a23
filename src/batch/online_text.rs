//! The text that a student typed into Moodle's or Canvas's editor, which the download holds as HTML.

const LINE_TAGS: [&str; 7] = ["br", "p", "div", "pre", "li", "tr", "table"];
const LONGEST_ENTITY: usize = 10;

pub fn plain(html: &str) -> String {
    let mut pieces = html.split('<');
    let mut text = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let (tag, rest) = piece.split_once('>').unwrap_or(("", piece));
        let name = tag.trim_start_matches('/').split([' ', '/']).next().unwrap_or_default().to_lowercase();
        if LINE_TAGS.contains(&name.as_str()) && !text.is_empty() && !text.ends_with('\n') {
            text.push('\n');
        }
        if !matches!(name.as_str(), "title" | "style" | "script") || tag.starts_with('/') {
            text.push_str(rest);
        }
    }
    unescape(&text)
}

fn unescape(text: &str) -> String {
    let mut pieces = text.split('&');
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let entity = piece.split_once(';').filter(|(name, _)| name.len() <= LONGEST_ENTITY);
        let (character, rest) = entity.and_then(|(name, rest)| Some((character(name)?, rest))).unwrap_or(('&', piece));
        plain.push(character);
        plain.push_str(rest);
    }
    plain
}

fn character(entity: &str) -> Option<char> {
    Some(match entity {
        "lt" => '<',
        "gt" => '>',
        "amp" => '&',
        "quot" => '"',
        "apos" => '\'',
        "nbsp" => ' ',
        "rarr" => '→',
        "epsilon" => 'ε',
        "lambda" => 'λ',
        "delta" => 'δ',
        _ => match entity.strip_prefix("#x") {
            Some(hex) => char::from_u32(u32::from_str_radix(hex, 16).ok()?)?,
            None => char::from_u32(entity.strip_prefix('#')?.parse().ok()?)?,
        },
    })
}
