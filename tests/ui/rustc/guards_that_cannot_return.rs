//! Where only the compiler knows the return type, the error is still at the parameter.

use nullsafe::guard;

struct Socket;

#[guard]
fn read(
    #[guard(required)] path: Option<&str>, //~ Fault, required
) -> std::io::Result<usize> {
    Ok(path.len())
}

#[guard]
fn open(
    #[guard(or_return)] port: Option<u16>, //~ Socket, default
    #[guard(default)] socket: Option<Socket>, //~ Socket, default
) -> Socket {
    let _ = port;
    socket
}

fn main() {}
