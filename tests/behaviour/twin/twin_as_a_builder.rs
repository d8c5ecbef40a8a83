//! Without serde a twin is a builder: setters ignore `None`, `null_x` gives a null, `build` checks.

use nullsafe::{NullSafe, Partial};
use std::path::{Path, PathBuf};

#[derive(Debug, NullSafe, PartialEq)]
#[nullsafe(partial(name = RequestBuilder, derive(Clone, Debug, PartialEq)))]
struct Request {
    #[nullsafe(not_blank)]
    url: String,
    #[nullsafe(default = "GET")]
    method: String,
    #[nullsafe(default = 30)]
    timeout: Option<u32>,
    save_to: Option<PathBuf>,
    #[nullsafe(nested)]
    retry: Retry,
}

#[derive(Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Clone, Debug, PartialEq)))]
struct Retry {
    #[nullsafe(default = 3, range = ..=10)]
    times: u8,
}

#[test]
fn setters_ignore_none_and_build_checks() {
    let empty: Partial<Request> = RequestBuilder::default();
    assert!(empty.is_empty());
    assert_eq!(empty.clone().build().unwrap_err().to_string(), "url: is required");
    assert_eq!(empty.clone().with_url(None).with_timeout(None), empty);

    let base = empty.with_url("/users");
    assert_eq!(
        base.clone().build().unwrap(),
        Request {
            url: "/users".into(),
            method: "GET".into(),
            timeout: Some(30),
            save_to: None,
            retry: Retry { times: 3 },
        }
    );

    let (flag, no_flag) = (Some(5), None::<u32>);
    let mut builder = base.clone();
    builder.set_method("PUT").set_timeout(flag).set_timeout(no_flag).set_save_to(Path::new("out"));
    builder.retry.set_times(0);
    assert_eq!(builder.timeout, Some(Some(5)));
    let request: Request = builder.clone().try_into().unwrap();
    assert_eq!((request.method.as_str(), request.retry.times), ("PUT", 0));
    assert_eq!((request.timeout(), request.save_to()), (5, Path::new("out")));

    // A null is given, so the default does not stand in for it.
    builder.null_timeout().null_save_to().set_timeout(None);
    assert_eq!((builder.timeout, &builder.save_to), (Some(None), &Some(None)));
    let request = builder.build().unwrap();
    assert_eq!((request.timeout, request.save_to), (None, None));

    let literal = RequestBuilder { retry: PartialRetry { times: Some(11) }, ..base.with_url(" ") };
    assert_eq!(
        literal.build().unwrap_err().to_string(),
        "url: must not be blank; retry.times: must be at most 10"
    );
}
