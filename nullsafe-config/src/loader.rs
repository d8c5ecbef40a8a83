use crate::bounds::{Load, Show};
use crate::formats::{self, Format};
use crate::load::{self, Options, Source};
use crate::variables::names::Offered;
use crate::{loaded::Loaded, problem::Error, show, show::Setting};
use nullsafe_core::{Partial, Whole};
use nullsafe_read::generated::{section_of, Lookup, WrittenDefaults};
use serde::Deserializer;
use std::ffi::OsString;
use std::fmt::{self, Debug};
use std::path::Path;
use std::sync::Arc;

/// Loads a configuration from layers, of which each lies over the earlier ones.
///
/// ```
/// use nullsafe::{config::Loader, NullSafe};
/// use serde::Deserialize;
///
/// #[derive(NullSafe)]
/// #[nullsafe(partial(derive(Deserialize)))]
/// struct Config {
///     host: String,
///     #[nullsafe(default = 8080)]
///     port: u16,
/// }
///
/// let loaded = Loader::<Config>::new()
///     .toml("app.toml", "host = 'shop'")
///     .variables("APP_", [("APP_PORT", "443")])
///     .load()?;
/// assert_eq!(loaded.value().port, 443);
/// assert_eq!(loaded.origin("host").unwrap().to_string(), "app.toml:1");
/// # Ok::<(), nullsafe::config::Error>(())
/// ```
#[must_use = "a loader does nothing until its `load` is called"]
pub struct Loader<T: Whole> {
    /// Each with its name, or its prefix.
    sources: Vec<(Arc<str>, Source<Partial<T>>)>,
    options: Options,
}

impl<T: Whole> Loader<T> {
    /// A loader with no layers.
    pub fn new() -> Self {
        Loader { sources: Vec::new(), options: Options::default() }
    }

    /// Adds a file. It is a problem if there is none.
    ///
    /// One that ends in `.yaml` or `.yml` needs the feature `yaml`, and one that ends in `.json` the
    /// feature `json`. Any other is TOML.
    pub fn file(self, path: impl AsRef<Path>) -> Self {
        self.with_file(path.as_ref(), false)
    }

    /// Adds a [`file`](Self::file) that is passed over if there is none.
    pub fn optional_file(self, path: impl AsRef<Path>) -> Self {
        self.with_file(path.as_ref(), true)
    }

    /// Adds TOML text, which origins call `name`.
    pub fn toml(self, name: &str, text: &str) -> Self {
        self.with(name, Source::Text(Format::Toml, text.into()))
    }

    /// Adds YAML text, which origins call `name`. Needs the `yaml` feature.
    #[cfg(feature = "yaml")]
    pub fn yaml(self, name: &str, text: &str) -> Self {
        self.with(name, Source::Text(Format::Yaml, text.into()))
    }

    /// Adds JSON text, which origins call `name`. Needs the `json` feature.
    #[cfg(feature = "json")]
    pub fn json(self, name: &str, text: &str) -> Self {
        self.with(name, Source::Text(Format::Json, text.into()))
    }

    /// Adds a document in any other format that describes itself, or a `serde_json::Value`.
    ///
    /// It is read at once. Its origins have no lines.
    pub fn document<'de>(self, name: &str, deserializer: impl Deserializer<'de>) -> Self {
        self.with(name, Source::Document(formats::Document::read(deserializer)))
    }

    /// Adds the environment: with the prefix `APP_`, `APP_SERVER__PORT` sets `server.port`.
    pub fn env(self, prefix: &str) -> Self {
        self.with(prefix, Source::Variables(None))
    }

    /// Adds these names and values as if they were the environment.
    pub fn variables(
        self,
        prefix: &str,
        pairs: impl IntoIterator<Item = (impl Into<OsString>, impl Into<OsString>)>,
    ) -> Self {
        let pairs = pairs.into_iter().map(|(name, text)| (name.into(), text.into()));
        self.with(prefix, Source::Variables(Some(pairs.collect())))
    }

    /// Adds texts such as `db.pool=8`, for a `--set` flag. Origins call them `name`.
    ///
    /// A path is spelled as [`Loaded::explain`] prints it, and a value is read as a variable's is.
    pub fn set(self, name: &str, pairs: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        let pairs = pairs.into_iter().map(|pair| pair.as_ref().to_owned());
        self.with(name, Source::Overrides(pairs.collect()))
    }

    /// Adds a twin, such as one that was filled from flags. Origins call it `name`.
    pub fn layer(self, name: &str, twin: Partial<T>) -> Self {
        self.with(name, Source::Twin(Box::new(twin)))
    }

    /// Makes unknown keys and misspelt variables warnings, in all layers. A key under
    /// `#[serde(deny_unknown_fields)]` is still a problem.
    pub fn allow_unknown(mut self) -> Self {
        self.options.allows_unknown = true;
        self
    }

    /// Passes over the variables with these names, in all layers. A last `*` stands for any ending.
    pub fn ignore_variables(mut self, names: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        self.options.ignored.extend(names.into_iter().map(|name| name.as_ref().to_owned()));
        self
    }

    /// Reads the layers, merges them and builds the result. The twin must derive `Deserialize`.
    ///
    /// # Errors
    ///
    /// Every problem of every layer, and every fault of the result.
    pub fn load(self) -> Result<Loaded<T>, Error>
    where
        T: Load,
    {
        let prefix = self.prefix().cloned();
        load::load(self.sources, &self.options, prefix.as_deref())
    }

    /// A TOML file with each setting commented out, beside its docs, its default and its variable.
    ///
    /// The twin must derive `Serialize` too. No layer is read, and loading the template gives nothing.
    #[must_use]
    pub fn template(&self) -> String
    where
        T: Show,
    {
        show::template(&self.catalogue())
    }

    /// Each setting, in field order, for a page of your own. The twin must derive `Serialize` too.
    #[must_use]
    pub fn settings(&self) -> Vec<Setting>
    where
        T: Show,
    {
        self.catalogue().into_settings()
    }

    fn catalogue(&self) -> show::Group
    where
        T: Show,
    {
        let mut defaults = WrittenDefaults::default();
        Lookup::<T>::add_defaults(&mut defaults);
        let offered =
            Offered { prefix: self.prefix().map(Arc::as_ref), ignored: &self.options.ignored };
        show::catalogue(section_of::<T>(), &defaults, offered)
    }

    /// That of the last layer of variables.
    fn prefix(&self) -> Option<&Arc<str>> {
        let last = self.sources.iter().rfind(|(_, source)| matches!(source, Source::Variables(_)));
        last.map(|(prefix, _)| prefix)
    }

    fn with_file(self, path: &Path, is_optional: bool) -> Self {
        self.with(&path.to_string_lossy(), Source::File { path: path.into(), is_optional })
    }

    fn with(mut self, name: &str, source: Source<Partial<T>>) -> Self {
        self.sources.push((name.into(), source));
        self
    }
}

impl<T: Whole> Default for Loader<T> {
    fn default() -> Self {
        Loader::new()
    }
}

/// Shows the names of the layers, and not what they hold.
impl<T: Whole> Debug for Loader<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names: Vec<_> = self.sources.iter().map(|(name, _)| name).collect();
        f.debug_struct("Loader").field("layers", &names).finish()
    }
}
