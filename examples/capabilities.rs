//! Reads and edits `lsp_types::ClientCapabilities`, a type that no derive of ours can be put on.

use lsp_types::{ClientCapabilities, MarkupKind};
use nullsafe::nav;

const FROM_THE_EDITOR: &str = r#"{
    "textDocument": {
        "completion": { "completionItem": { "snippetSupport": true } },
        "hover": { "contentFormat": ["markdown", "plaintext"] }
    }
}"#;

fn describe(client: &ClientCapabilities) {
    let snippets: Option<bool> =
        nav!(client.text_document?.completion?.completion_item?.snippet_support);
    let hover: Option<&MarkupKind> = nav!(client.text_document?.hover?.content_format?.first());
    let edits: Option<bool> = nav!(client.workspace?.workspace_edit?.document_changes);
    println!("snippets: {snippets:?}, hover: {hover:?}, document changes: {edits:?}");
}

fn main() -> Result<(), serde_json::Error> {
    let mut client: ClientCapabilities = serde_json::from_str(FROM_THE_EDITOR)?;
    describe(&client);

    // `mut` changes only what is there.
    if let Some(formats) = nav!(mut client.text_document?.hover?.content_format) {
        formats.retain(|format| *format != MarkupKind::Markdown);
    }
    // `insert` creates `workspace` and `workspace_edit` on its way.
    *nav!(insert client.workspace?.workspace_edit?.document_changes) = Some(true);
    describe(&client);
    Ok(())
}
