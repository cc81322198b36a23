//! Colours as theme files write them, and as a terminal can show them.

use ratatui::style::Color;

/// In the order of their numbers.
pub(super) const NAMED: [(&str, Color); 16] = [
    ("black", Color::Black),
    ("red", Color::Red),
    ("green", Color::Green),
    ("yellow", Color::Yellow),
    ("blue", Color::Blue),
    ("magenta", Color::Magenta),
    ("cyan", Color::Cyan),
    ("white", Color::Gray),
    ("bright-black", Color::DarkGray),
    ("bright-red", Color::LightRed),
    ("bright-green", Color::LightGreen),
    ("bright-yellow", Color::LightYellow),
    ("bright-blue", Color::LightBlue),
    ("bright-magenta", Color::LightMagenta),
    ("bright-cyan", Color::LightCyan),
    ("bright-white", Color::White),
];

/// How many colours the terminal has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Depth {
    Sixteen,
    Indexed,
    True,
}

/// A name, `#rrggbb` or a number up to 255. `default` is the terminal's own colour.
pub(super) fn parse(word: &str) -> Option<Color> {
    if let Some(digits) = word.strip_prefix('#') {
        let is_whole = digits.len() == 6 && digits.bytes().all(|digit| digit.is_ascii_hexdigit());
        return u32::from_str_radix(digits, 16).ok().filter(|_| is_whole).map(Color::from_u32);
    }
    match word.parse::<u8>() {
        Ok(index) => Some(NAMED.get(usize::from(index)).map_or(Color::Indexed(index), |named| named.1)),
        Err(_) if word == "default" => Some(Color::Reset),
        Err(_) => NAMED.iter().find(|named| named.0 == word).map(|named| named.1),
    }
}

/// The red, green and blue of a colour, unless the terminal's palette decides them.
pub(super) fn channels(colour: Color) -> Option<[u8; 3]> {
    match colour {
        Color::Rgb(red, green, blue) => Some([red, green, blue]),
        Color::Indexed(index @ 232..) => Some([8 + 10 * (index - 232); 3]),
        Color::Indexed(index @ 16..) => {
            Some([36, 6, 1].map(|step| [0, 95, 135, 175, 215, 255][usize::from((index - 16) / step % 6)]))
        }
        _ => None,
    }
}

impl Depth {
    pub fn from_environment() -> Self {
        let [term, colorterm] = ["TERM", "COLORTERM"].map(|name| std::env::var(name).unwrap_or_default());
        Self::of(&term, &colorterm)
    }

    pub(super) fn of(term: &str, colorterm: &str) -> Self {
        let is_any = |starts: &[&str]| starts.iter().any(|start| term.starts_with(start));
        let says_true = matches!(colorterm, "truecolor" | "24bit") || term.ends_with("-direct");
        match term {
            _ if is_any(&["linux", "vt1", "vt2", "ansi", "cons"]) => Self::Sixteen,
            // GNU screen passes on the COLORTERM of the terminal around it, but not its colours.
            _ if says_true && !is_any(&["screen"]) => Self::True,
            "xterm" | "xterm-color" | "xterm-16color" | "screen" | "screen.linux" | "rxvt" => Self::Sixteen,
            _ => Self::Indexed,
        }
    }

    /// The closest colour that the terminal has.
    pub(super) fn reduce(self, colour: Color) -> Color {
        let Some(wanted) = channels(colour) else { return colour };
        let distance = |other: &Color| {
            let pairs = channels(*other).into_iter().flatten().zip(wanted);
            pairs.map(|(one, other)| u32::from(one.abs_diff(other)).pow(2)).sum::<u32>()
        };
        match self {
            Self::True => colour,
            Self::Indexed => (16..=255).map(Color::Indexed).min_by_key(distance).unwrap_or(colour),
            Self::Sixteen => by_hue(wanted),
        }
    }
}

/// By distance every pastel would be grey, so the hue picks the colour and the lightness its brightness.
fn by_hue([red, green, blue]: [u8; 3]) -> Color {
    let (low, high) = (red.min(green).min(blue), red.max(green).max(blue));
    if high - low < 40 {
        return match high {
            0..64 => Color::Black,
            64..144 => Color::DarkGray,
            144..208 => Color::Gray,
            208.. => Color::White,
        };
    }
    let bit = |channel: u8| usize::from(channel - low > (high - low) / 2);
    NAMED[bit(red) + 2 * bit(green) + 4 * bit(blue) + 8 * usize::from(high > 200)].1
}
