"use strict";

const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

exports.activate = function () {
  const command = vscode.workspace.getConfiguration("lemmata").get("path");
  // Only the shell can start the batch file that is the launcher on Windows.
  const shell = process.platform === "win32";
  client = new LanguageClient(
    "lemmata",
    "Lemmata",
    { command: shell ? `"${command}"` : command, args: ["lsp"], options: { shell } },
    {
      documentSelector: [
        { scheme: "file", language: "lemmata" },
        { scheme: "file", pattern: "**/*.tex" },
      ],
      // An imported script may change on disk without being open.
      synchronize: { fileEvents: vscode.workspace.createFileSystemWatcher("**/*.{proof,tex}") },
    },
  );
  return client.start();
};

exports.deactivate = function () {
  return client?.stop();
};
