import { observe } from './scenario.ts';

function mayGenerateCode(): boolean {
  try {
    // oxlint-disable-next-line typescript/no-implied-eval, no-new-func -- asks the runtime
    return !!new Function('');
  } catch {
    return false;
  }
}

const atStartup = mayGenerateCode();

export default {
  async fetch(): Promise<Response> {
    const observed = await observe().catch(String);
    return Response.json({
      observed,
      mayGenerateCode: { atStartup, inRequest: mayGenerateCode() },
    });
  },
};
