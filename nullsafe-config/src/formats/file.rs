//! The text of a file.

use super::text::{SIZE_LIMIT, TOO_LARGE};
use std::fs::File;
use std::io::{self, ErrorKind, Read};
use std::path::Path;

pub enum FileError {
    NotFound,
    /// It, or a folder on the way to it, is a link to nothing, as when a volume is not mounted.
    BrokenLink,
    Folder,
    TooLarge,
    NotUtf8,
    Other(io::Error),
}

pub fn text(path: &Path) -> Result<String, FileError> {
    let mut bytes = Vec::new();
    // By what is read, since a pipe has no size.
    let read =
        File::open(path).and_then(|it| it.take(SIZE_LIMIT as u64 + 1).read_to_end(&mut bytes));
    match read {
        Err(error) if error.kind() == ErrorKind::NotFound => {
            match path.ancestors().any(|it| it.is_symlink() && !it.exists()) {
                true => Err(FileError::BrokenLink),
                false => Err(FileError::NotFound),
            }
        }
        Err(_) if path.is_dir() => Err(FileError::Folder),
        Err(error) => Err(FileError::Other(error)),
        Ok(size) if size > SIZE_LIMIT => Err(FileError::TooLarge),
        Ok(_) => String::from_utf8(bytes).map_err(|_| FileError::NotUtf8),
    }
}

impl FileError {
    /// For a file of settings.
    pub fn message(&self) -> String {
        match self {
            FileError::NotFound => "file not found".into(),
            FileError::BrokenLink => "is a link to a file that is not there".into(),
            FileError::Folder => "is a folder, not a file".into(),
            FileError::TooLarge => TOO_LARGE.into(),
            FileError::NotUtf8 => "is not UTF-8; save it as UTF-8".into(),
            FileError::Other(error) => format!("cannot be read: {error}"),
        }
    }

    /// For a variable that names the file. It has no path, in case the secret itself was put there.
    pub fn message_for_variable(&self) -> &'static str {
        match self {
            FileError::NotFound | FileError::BrokenLink => "names a file that is not there",
            FileError::Folder => "names a folder, not a file",
            FileError::TooLarge => "names a file that is larger than 16 MiB",
            FileError::NotUtf8 => "names a file that is not UTF-8",
            FileError::Other(error) if error.kind() == ErrorKind::PermissionDenied => {
                "names a file that this process may not read"
            }
            FileError::Other(_) => "names a file that cannot be read",
        }
    }
}
