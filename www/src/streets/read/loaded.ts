import { BetweennessError, messageOf } from '../../errors.js';

/** Gives the package's own error where an `import()` fails. */
export function loaded<Module>(loading: Promise<Module>): Promise<Module> {
  return loading.catch((cause) => {
    const message = `could not load the code for this file (${messageOf(cause)}); check the connection`;
    throw new BetweennessError('LOAD_FAILED', message, { cause });
  });
}
