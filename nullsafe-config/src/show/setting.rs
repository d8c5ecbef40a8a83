//! The settings that a type has, in the tables that a file would have them in.

/// One setting, for a page of documentation. See [`Loader::settings`](crate::Loader::settings).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Setting {
    pub(super) path: String,
    pub(super) doc: String,
    pub(super) variable: Option<String>,
    pub(super) default: Option<String>,
    pub(super) is_required: bool,
    pub(super) is_secret: bool,
}

impl Setting {
    /// As in `server.port`. In a map or a list it is `pools[*].size`.
    #[must_use]
    pub fn path(&self) -> &str {
        &self.path
    }

    /// The lines of its doc comment, without their leading space.
    #[must_use]
    pub fn doc(&self) -> &str {
        &self.doc
    }

    /// As in `APP_SERVER__PORT` or `APP_POOLS__*__SIZE`, if the loader has a prefix. A setting in a
    /// list's item has none, and nor has one whose variable is ignored.
    #[must_use]
    pub fn variable(&self) -> Option<&str> {
        self.variable.as_deref()
    }

    /// Its default as TOML. That of a secret is not shown.
    #[must_use]
    pub fn default(&self) -> Option<&str> {
        self.default.as_deref()
    }

    /// Whether it must be given wherever its section is.
    #[must_use]
    pub fn is_required(&self) -> bool {
        self.is_required
    }

    /// Whether it is `secret`, or lies in something that is.
    #[must_use]
    pub fn is_secret(&self) -> bool {
        self.is_secret
    }
}

/// One table of a file.
#[derive(Default)]
pub struct Group {
    /// As in `[server]`, or `[[stages]]` and `[stages.NAME]`. It has none if it adds to its holder's table.
    pub headers: Vec<String>,
    /// Its key in its holder, if TOML has no header for it, as for a list in a list.
    pub inline_key: Option<String>,
    pub doc: String,
    /// Sentences about the table itself.
    pub notes: Vec<String>,
    /// Whether a header would create something: an optional section, an entry, an item or a variant.
    pub is_optional: bool,
    pub members: Vec<Member>,
}

pub enum Member {
    Line(Line),
    Group(Group),
}

/// A setting as its table has it.
pub struct Line {
    pub setting: Setting,
    pub key: String,
    /// All that set it.
    pub variables: Vec<String>,
    /// Whether the line with its default would give anything other than that default.
    pub is_inexact: bool,
}

impl Group {
    pub fn into_settings(self) -> Vec<Setting> {
        let settings = self.members.into_iter().flat_map(|member| match member {
            Member::Line(line) => vec![line.setting],
            Member::Group(group) => group.into_settings(),
        });
        settings.collect()
    }
}
