#include "tools/lsp/methods.h"

// clang-format off
const LspMethod lsp_methods[] = {
    {"initialize", lsp_initialize, .subject = LSP_OF_SERVER},
    {"shutdown", lsp_shutdown, .subject = LSP_OF_SERVER},
    {"exit", lsp_exit, LSP_OF_SERVER, .is_notification = true},

    {"textDocument/didOpen", lsp_did_open, LSP_OF_SERVER, .is_notification = true},
    {"textDocument/didChange", lsp_did_change, LSP_OF_DOCUMENT, "textDocumentSync",
     "{\"openClose\":true,\"change\":2}", .is_notification = true},
    {"textDocument/didClose", lsp_did_close, LSP_OF_DOCUMENT, .is_notification = true},
    {"textDocument/codeAction", lsp_code_actions, LSP_OF_RANGE, .capability = "codeActionProvider",
     .options = "{\"codeActionKinds\":[\"quickfix\",\"source.fixAll\"]}"},
    {"textDocument/formatting", lsp_format, LSP_OF_PROGRAM,
     .capability = "documentFormattingProvider"},
    {"textDocument/rangeFormatting", lsp_format_range, LSP_OF_RANGE,
     .capability = "documentRangeFormattingProvider"},
    {"textDocument/foldingRange", lsp_folding_ranges, LSP_OF_PROGRAM,
     .capability = "foldingRangeProvider"},
    {"textDocument/semanticTokens/full", lsp_semantic_tokens, LSP_OF_PROGRAM,
     .capability = "semanticTokensProvider", .options = lsp_semantic_options},
    {"textDocument/semanticTokens/range", lsp_semantic_tokens_in_range, .subject = LSP_OF_RANGE},

    {"textDocument/hover", lsp_hover, LSP_OF_POSITION, .capability = "hoverProvider"},
    {"textDocument/definition", lsp_definition, LSP_OF_POSITION,
     .capability = "definitionProvider"},
    {"textDocument/references", lsp_references, LSP_OF_POSITION,
     .capability = "referencesProvider"},
    {"textDocument/documentHighlight", lsp_highlights, LSP_OF_POSITION,
     .capability = "documentHighlightProvider"},
    {"textDocument/prepareRename", lsp_prepare_rename, .subject = LSP_OF_POSITION},
    {"textDocument/rename", lsp_rename, LSP_OF_POSITION, "renameProvider",
     .options = "{\"prepareProvider\":true}", .options_need = "textDocument.rename.prepareSupport"},
    {"textDocument/completion", lsp_completion, LSP_OF_POSITION, "completionProvider",
     .options = "{}"},
    {"textDocument/signatureHelp", lsp_signature_help, LSP_OF_POSITION, "signatureHelpProvider",
     .options = "{\"triggerCharacters\":[\"(\",\",\"]}"},
    {"textDocument/documentSymbol", lsp_document_symbols, LSP_OF_PROGRAM,
     .capability = "documentSymbolProvider"},
    {"textDocument/inlayHint", lsp_inlay_hints, LSP_OF_RANGE, .capability = "inlayHintProvider"},

    {0},
};
// clang-format on
