// The process of a job: see `processes.ts`. It is JavaScript, so that a measured process needs no loader.
const job = import(process.argv[2]);
let previous = Promise.resolve();

async function answer({ name, args }) {
  // With nothing to keep it alive, a call that waits for ever ends the process.
  process.channel.unref();
  try {
    return { value: await (await job)[name](...args) };
  } catch (error) {
    return { error: error?.stack ?? String(error) };
  } finally {
    process.channel?.ref();
  }
}

process.on('message', (request) => {
  previous = previous.then(async () => process.send(await answer(request)));
});
