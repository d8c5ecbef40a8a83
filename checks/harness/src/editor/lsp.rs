//! As much of the Language Server Protocol as it takes to ask about one file.

use anyhow::{bail, ensure, Context, Result};
use serde_json::{json, Value};
use std::io::{BufRead, BufReader, Write};
use std::path::Path;
use std::process::{Child, ChildStdin, Command, Stdio};
use std::sync::mpsc::{channel, Receiver};
use std::time::Duration;

/// How long the server may be silent before it is taken to hang.
const PATIENCE: Duration = Duration::from_secs(300);

/// The error code for a request that a change overtook, and that should be sent again.
const CONTENT_MODIFIED: i64 = -32801;

/// A running rust-analyzer, with one file open.
pub struct Server {
    process: Child,
    input: ChildStdin,
    messages: Receiver<Value>,
    file: String,
    /// Numbers both the requests and the versions of the file.
    counter: u32,
}

impl Server {
    /// Starts `command` on the package at `root`, opens `src/lib.rs`, and waits until all is loaded.
    pub fn start(mut command: Command, root: &Path, text: &str) -> Result<Self> {
        let mut process = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
        let input = process.stdin.take().context("the input is piped")?;
        let mut output = BufReader::new(process.stdout.take().context("the output is piped")?);
        let (sender, messages) = channel();
        std::thread::spawn(move || {
            while read_message(&mut output).is_ok_and(|message| sender.send(message).is_ok()) {}
        });
        let root = format!("file://{}", root.display());
        let file = format!("{root}/src/lib.rs");
        let mut server = Server { process, input, messages, file, counter: 0 };

        let setup = json!({
            "rootUri": root,
            "capabilities": { "experimental": { "serverStatusNotification": true } },
            "initializationOptions": {
                "checkOnSave": false,
                "cachePriming": { "enable": false },
                "hover": { "memoryLayout": { "enable": false }, "dropGlue": { "enable": false } },
            },
        });
        server.request("initialize", &setup)?;
        server.notify("initialized", &json!({}))?;
        let status = server.wait_for(|message| message["params"]["quiescent"] == true)?;
        ensure!(status["params"]["health"] == "ok", "rust-analyzer could not load: {status}");

        let file = json!({ "uri": server.file, "languageId": "rust", "version": 0, "text": text });
        server.notify("textDocument/didOpen", &json!({ "textDocument": file }))?;
        Ok(server)
    }

    /// Replaces the text of the file, as typing does: nothing is saved.
    pub fn edit(&mut self, text: &str) -> Result<()> {
        self.counter += 1;
        let file = json!({ "uri": self.file, "version": self.counter });
        let change = json!({ "textDocument": file, "contentChanges": [{ "text": text }] });
        self.notify("textDocument/didChange", &change)
    }

    /// Asks for the `hover`, `completion` or `definition` at a place. Both numbers start from 0.
    pub fn ask(&mut self, what: &str, line: usize, column: usize) -> Result<Value> {
        let position = json!({ "line": line, "character": column });
        let place = json!({ "textDocument": { "uri": self.file }, "position": position });
        self.request(&format!("textDocument/{what}"), &place)
    }

    fn request(&mut self, method: &str, params: &Value) -> Result<Value> {
        loop {
            self.counter += 1;
            let id = self.counter;
            self.send(&json!({ "jsonrpc": "2.0", "id": id, "method": method, "params": params }))?;
            let mut response = self.wait_for(|it| it["id"] == id && it["method"].is_null())?;
            match response["error"]["code"].as_i64() {
                None => return Ok(response["result"].take()),
                Some(CONTENT_MODIFIED) => {}
                Some(_) => bail!("{method} failed: {}", response["error"]),
            }
        }
    }

    fn notify(&mut self, method: &str, params: &Value) -> Result<()> {
        self.send(&json!({ "jsonrpc": "2.0", "method": method, "params": params }))
    }

    fn send(&mut self, message: &Value) -> Result<()> {
        let body = message.to_string();
        Ok(write!(self.input, "Content-Length: {}\r\n\r\n{body}", body.len())?)
    }

    /// The next message that `is_wanted`. Those before it are dropped.
    fn wait_for(&self, is_wanted: impl Fn(&Value) -> bool) -> Result<Value> {
        loop {
            let message =
                self.messages.recv_timeout(PATIENCE).context("rust-analyzer is silent")?;
            if is_wanted(&message) {
                return Ok(message);
            }
        }
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        // Either fails only if the server has already ended.
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}

/// A message is some header lines, an empty line, and as many bytes of JSON as a header says.
fn read_message(output: &mut impl BufRead) -> Result<Value> {
    let mut length = None;
    for line in output.by_ref().lines() {
        match line?.split_once(": ") {
            Some(("Content-Length", number)) => length = Some(number.parse()?),
            Some(_) => {}
            None => break,
        }
    }
    let mut body = vec![0; length.context("a message has a length")?];
    output.read_exact(&mut body)?;
    Ok(serde_json::from_slice(&body)?)
}
