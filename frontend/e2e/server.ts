import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { chromiumPath, projectRoot, skips } from './prerequisites';

/** Starts the server that the tests share, and gives the function that stops it. */
export default async function startServer() {
  if (chromiumPath === undefined && skips('There is no Chromium on PATH or in BAILIWICK_CHROMIUM.')) return undefined;
  if (process.env.BAILIWICK_TEST_URL) return undefined;
  const { url, stop } = await launchServer();
  process.env.BAILIWICK_TEST_URL = url;
  return stop;
}

/** Starts the built server on a free port with an empty data folder. `run` runs another command on that folder. */
export async function launchServer() {
  const data = await mkdtemp(join(tmpdir(), 'bailiwick-browser-'));
  const port = await freePort();
  const java = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, 'bin/java') : 'java';
  const jar = join(projectRoot, 'target/quarkus-app/quarkus-run.jar');
  // The user's own settings could name a database that matters.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(QUARKUS|BAILIWICK)_/.test(name)));
  const server = spawn(java, ['-jar', jar, 'serve', '--port', String(port), '--data', data], {
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(server, 'exit');
  const stop = async () => {
    server.kill();
    await exited;
    await rm(data, { recursive: true, force: true });
  };
  const run = (args: string[], input: string) =>
    execFileSync(java, ['-jar', jar, ...args, '--data', data], { env, input });

  const url = `http://127.0.0.1:${port}`;
  for await (const line of createInterface(server.stdout)) {
    if (!line.includes(url)) continue;
    server.stdout.resume();
    return { url, run, stop };
  }
  await stop();
  throw new Error('The server ended before it was ready. Build it with "mvn package".');
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}
