use crate::__private::{Describe, Form, Link, Outline, Section, Strategy, Writers, Written};
use crate::node::Node;
use crate::origins::Marker;
use crate::place::{Naming, Place};
use crate::problem::Findings;
use crate::read::{self, Layer, Refusal, Root};
use crate::{faults, show, Error, Loaded, Setting};
use nullsafe_core::bounds::CanBuild;
use nullsafe_core::{Merge, Partial, Whole};
use serde::de::{Deserialize, DeserializeOwned, Deserializer};
use std::ffi::OsString;
use std::fmt::{self, Debug};
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// What `load` asks of a whole.
#[doc(hidden)]
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be loaded; give it `#[nullsafe(partial(derive(Deserialize)))]`"
)]
pub trait Load: Describe<Partial: DeserializeOwned> + CanBuild<Partial<Self>> {}

impl<T: Describe<Partial: DeserializeOwned> + CanBuild<Partial<T>>> Load for T {}

/// What `explain`, `template` and `settings` ask of a whole.
#[doc(hidden)]
#[diagnostic::on_unimplemented(
    message = "the settings of `{Self}` cannot be shown; give it `#[nullsafe(partial(derive(Deserialize, Serialize)))]`"
)]
pub trait Show: Written {}

#[diagnostic::do_not_recommend]
impl<T: Written> Show for T {}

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
}

enum Source<P> {
    File {
        path: PathBuf,
        is_optional: bool,
    },
    Toml(String),
    Document(Result<Node, Refusal>),
    /// `None` stands for those of the process.
    Variables(Option<Vec<(OsString, OsString)>>),
    Twin(P),
}

impl<T: Whole> Loader<T> {
    /// A loader with no layers.
    pub fn new() -> Self {
        Loader { sources: Vec::new() }
    }

    /// Adds a TOML file. It is a problem if there is none.
    pub fn file(self, path: impl AsRef<Path>) -> Self {
        self.with_file(path.as_ref(), false)
    }

    /// Adds a TOML file, which is passed over if there is none.
    pub fn optional_file(self, path: impl AsRef<Path>) -> Self {
        self.with_file(path.as_ref(), true)
    }

    /// Adds TOML text, which origins call `name`.
    pub fn toml(self, name: &str, text: &str) -> Self {
        self.with(name, Source::Toml(text.into()))
    }

    /// Adds a document in any format that describes itself, such as JSON or YAML.
    ///
    /// It is read at once. Its origins have no lines.
    pub fn document<'de>(self, name: &str, deserializer: impl Deserializer<'de>) -> Self {
        let tree = read::parse_document(deserializer, self.sources.len());
        self.with(name, Source::Document(tree))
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

    /// Adds a twin, such as one that was filled from flags. Origins call it `name`.
    pub fn layer(self, name: &str, twin: Partial<T>) -> Self {
        self.with(name, Source::Twin(twin))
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
        let root = Root {
            section: Section::of::<T>(),
            check: |reader| Partial::<T>::deserialize(reader).map(drop),
            outline: |reader| Some(T::outline(&Partial::<T>::deserialize(reader).ok()?)),
        };
        let prefix = self.prefix().map(str::to_owned);
        let mut reading = Reading::default();
        // Variables may change a lower layer, so serde reads none until all are there.
        let twins: Vec<_> = (self.sources.into_iter())
            .map(|(name, source)| reading.add(name, source, root, T::outline))
            .collect();

        let form = Form::Section(root.section);
        let mut merged = Partial::<T>::default();
        let mut origins = T::outline(&merged);
        for (index, (layer, twin)) in
            std::mem::take(&mut reading.layers).into_iter().zip(twins).enumerate()
        {
            let (twin, mut outline, tree) = match (layer, twin) {
                (Layer::Tree(mut tree), _) => {
                    let twin = read::twin(&mut tree, root, &mut reading.findings);
                    let Some(twin) = reading.accept(twin) else { continue };
                    let outline = T::outline(&twin);
                    (twin, outline, Some(tree))
                }
                (Layer::Twin(outline), Some(twin)) => (twin, outline, None),
                _ => continue,
            };
            let place = Place::of_layer(index);
            let may_have_unread = !reading.findings.problems.is_empty();
            let mut marker =
                Marker { root, layers: &reading.names, place, may_have_unread, steps: Vec::new() };
            marker.mark(&mut outline, form, tree.as_ref());
            origins.merge(outline, form, Strategy::Deep);
            merged.merge(twin);
        }

        let built = (!reading.has_refusal).then(|| <T as CanBuild<_>>::build(merged));
        let report = built.iter().filter_map(|built| built.as_ref().err()).flatten();
        let faults =
            report.filter_map(|it| faults::problem(it, root.section, &origins, prefix.as_deref()));
        let problems = reading.findings.problems.list(&reading.names, faults, "problems");
        let warnings =
            reading.findings.warnings.list(&reading.names, std::iter::empty(), "warnings");
        match built {
            Some(Ok(value)) if problems.is_empty() => {
                Ok(Loaded { value, section: root.section, origins, warnings })
            }
            _ => Err(Error { problems, warnings }),
        }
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
        let mut writers = Writers::default();
        Link::<T>::add_writer(&mut writers);
        show::catalogue(Section::of::<T>(), &writers, self.prefix())
    }

    /// That of the last layer of variables.
    fn prefix(&self) -> Option<&str> {
        let last = self.sources.iter().rfind(|(_, source)| matches!(source, Source::Variables(_)));
        last.map(|(prefix, _)| &**prefix)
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

#[derive(Default)]
struct Reading {
    layers: Vec<Layer>,
    names: Vec<Naming>,
    findings: Findings,
    /// Whether all of some layer could not be read.
    has_refusal: bool,
}

impl Reading {
    /// Adds a layer. If it is a twin, only its outline stays here.
    fn add<P>(
        &mut self,
        name: Arc<str>,
        source: Source<P>,
        root: Root,
        outline: fn(&P) -> Outline,
    ) -> Option<P> {
        let index = self.layers.len();
        let refusal = |message| Err((Place::of_layer(index), message));
        let mut given = None;
        let (naming, layer) = match source {
            Source::File { path, is_optional } => {
                let layer = match read::file_text(&path) {
                    Ok(Some(text)) => read::parse_toml(&text, index).map(Layer::Tree),
                    Ok(None) if is_optional => Ok(Layer::Nothing),
                    Ok(None) => refusal("file not found".into()),
                    Err(message) => refusal(message),
                };
                (Naming::Lines(name), layer)
            }
            Source::Toml(text) => {
                (Naming::Lines(name), read::parse_toml(&text, index).map(Layer::Tree))
            }
            Source::Document(tree) => (Naming::Alike(name), tree.map(Layer::Tree)),
            Source::Variables(pairs) => {
                let pairs = pairs.unwrap_or_else(|| std::env::vars_os().collect());
                let (tree, names) =
                    read::variables_tree(&name, pairs, &mut self.layers, root, &mut self.findings);
                (Naming::Variables(names), Ok(Layer::Tree(tree)))
            }
            Source::Twin(twin) => {
                (Naming::Alike(name), Ok(Layer::Twin(outline(given.insert(twin)))))
            }
        };
        let layer = self.accept(layer).unwrap_or(Layer::Nothing);
        self.layers.push(layer);
        self.names.push(naming);
        given
    }

    fn accept<V>(&mut self, outcome: Result<V, Refusal>) -> Option<V> {
        let refuse = |(place, message)| {
            self.has_refusal = true;
            self.findings.problems.add(place, || (String::new(), message));
        };
        outcome.map_err(refuse).ok()
    }
}
