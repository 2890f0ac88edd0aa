import { spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { createProtocolConnection } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { languageServer } from '../../package/editor-examples.ts';
import { userProject } from './installed.ts';

const uri = 'file:///project/App.tsx';
const at = (line, character) => ({ line, character });
const range = (line, from, to) => ({ start: at(line, from), end: at(line, to) });

async function converse(client) {
  const diagnosticsAfter = (method, params) =>
    new Promise((resolve) => {
      client.onNotification('textDocument/publishDiagnostics', ({ diagnostics }) => resolve(diagnostics));
      client.sendNotification(`textDocument/${method}`, params);
    });
  const ask = (method, position, more) =>
    client.sendRequest(`textDocument/${method}`, { textDocument: { uri }, position, ...more });

  const { capabilities } = await client.sendRequest('initialize', { processId: null, rootUri: null, capabilities: {} });
  assert.ok(capabilities.renameProvider && capabilities.definitionProvider);
  const text = 'let a: A;\r\nlet a = <p>{a}</p>;';
  const [clash] = await diagnosticsAfter('didOpen', { textDocument: { uri, languageId: 'tsx', version: 1, text } });
  assert.equal([clash.range, clash.relatedInformation[0].location.range], [range(1, 4, 5), range(0, 4, 5)]);
  const contentChanges = [{ range: range(1, 4, 5), text: 'b' }];
  assert.equal(await diagnosticsAfter('didChange', { textDocument: { uri, version: 2 }, contentChanges }), []);

  assert.equal(await ask('definition', at(1, 12)), [{ uri, range: range(0, 4, 5) }]);
  const { changes } = await ask('rename', at(1, 12), { newName: 'c' });
  const document = TextDocument.update(TextDocument.create(uri, 'tsx', 1, text), contentChanges, 2);
  assert.is(TextDocument.applyEdits(document, changes[uri]), 'let c: A;\r\nlet b = <p>{c}</p>;');
  assert.match(await ask('rename', at(1, 12), { newName: 'b' }).catch(({ message }) => message), "'b'");
  assert.equal(await diagnosticsAfter('didClose', { textDocument: { uri } }), []);
}

test("the manual's language server reports errors, finds definitions and renames", async () => {
  const file = join(await userProject(), 'server.mjs');
  writeFileSync(file, languageServer());
  const env = { ...process.env, NODE_V8_COVERAGE: '' };
  const server = spawn(process.execPath, [file, '--stdio'], {
    env,
    stdio: ['pipe', 'pipe', 'inherit'],
    timeout: 60_000,
  });
  const ended = new Promise((resolve) => server.on('exit', () => resolve('the server ended')));
  const client = createProtocolConnection(server.stdout, server.stdin);
  client.listen();
  try {
    assert.is(await Promise.race([converse(client), ended]), undefined);
  } finally {
    client.dispose();
    server.kill();
  }
});

test.run();
