//! What tidying has to say about a text.

use crate::notation::Severity;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Problem {
    /// A second block of code, which could be the answer as well as the first.
    SecondBlock,
    /// A `?` where saving in a code page has probably replaced a sign.
    LostSign,
    /// What decoding has put for a byte of another encoding.
    StrayByte,
    /// A table's row with another number of cells than there are symbols above it.
    RowWidth {
        symbols: usize,
        cells: usize,
    },

    /// A rule or a setting in the prose around a block of code.
    OutsideBlock,
    /// The `?` of `a+?`, which makes sense as it stands too.
    PerhapsLostSign,

    Title,
}

impl Problem {
    pub fn severity(&self) -> Severity {
        match self {
            Self::SecondBlock | Self::LostSign | Self::StrayByte | Self::RowWidth { .. } => Severity::Error,
            Self::OutsideBlock | Self::PerhapsLostSign => Severity::Warning,
            Self::Title => Severity::Note,
        }
    }
}
