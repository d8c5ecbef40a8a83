//! Reads and edits the capabilities of `lsp_types`, which no derive of ours can be put on.

mod terminal;

use lsp_types::{ClientCapabilities, MarkupKind, ServerCapabilities};
use lsp_types::{TextDocumentSyncCapability as TextSync, TextDocumentSyncSaveOptions as Save};
use nullsafe::nav;

const FROM_THE_EDITOR: &str = r#"{
    "textDocument": {
        "completion": { "completionItem": { "snippetSupport": true } },
        "hover": { "contentFormat": ["markdown", "plaintext"] }
    }
}"#;

/// `textDocumentSync` is an object or a number, and its `save` an object or a flag.
const FROM_SERVERS: [&str; 3] = [
    r#"{ "textDocumentSync": { "save": { "includeText": true } } }"#,
    r#"{ "textDocumentSync": { "save": true } }"#,
    r#"{ "textDocumentSync": 2 }"#,
];

fn describe_server(server: &ServerCapabilities) {
    // `.(Enum::Variant)?` goes into that variant, and gives `None` for any other.
    let save = nav!(server.text_document_sync?.(TextSync::Options)?.save);
    let include_text = nav!(save?.(Save::SaveOptions)?.include_text);
    let flag = nav!(save?.(Save::Supported)?);
    terminal::print(format!("save as a flag: {flag:?}, save with text: {include_text:?}"));
}

fn describe_client(client: &ClientCapabilities) {
    let snippets = nav!(client.text_document?.completion?.completion_item?.snippet_support);
    let hover = nav!(client.text_document?.hover?.content_format?.first());
    let edits = nav!(client.workspace?.workspace_edit?.document_changes);
    terminal::print(format!(
        "snippets: {snippets:?}, hover: {hover:?}, document changes: {edits:?}"
    ));
}

fn main() -> Result<(), serde_json::Error> {
    for answer in FROM_SERVERS {
        describe_server(&serde_json::from_str(answer)?);
    }

    let mut client = serde_json::from_str::<ClientCapabilities>(FROM_THE_EDITOR)?;
    describe_client(&client);

    // `mut` changes only what is there.
    if let Some(formats) = nav!(mut client.text_document?.hover?.content_format) {
        formats.retain(|format| *format != MarkupKind::Markdown);
    }
    // `insert` creates `workspace` and `workspace_edit` on its way.
    nav!(insert client.workspace?.workspace_edit?.document_changes = true);
    describe_client(&client);
    Ok(())
}
