import type { ProblemDetails } from './types';

/** A refusal by the server. Its message is written for the user. */
export class ApiError extends Error {
  constructor(readonly problem: ProblemDetails) {
    super(problem.detail || problem.title);
  }
}

export function problemOf(error: unknown): ProblemDetails | undefined {
  return error instanceof ApiError ? error.problem : undefined;
}

type Method = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';

/** Every request of the page goes through here. A body is sent as JSON unless it is a form. */
async function send(method: Method, path: string, body?: object, signal?: AbortSignal) {
  const headers = new Headers({ Accept: 'application/json, application/problem+json, */*;q=0.5' });
  const isJson = body !== undefined && !(body instanceof FormData);
  if (isJson) headers.set('Content-Type', 'application/json');
  // Only a page of this site can read the cookie, so repeating it proves where the request comes from.
  const csrfToken = /(?:^|; )bailiwick_csrf=([^;]+)/.exec(document.cookie)?.[1];
  if (csrfToken) headers.set('X-CSRF-Token', csrfToken);
  const response = await fetch(`/api${path}`, {
    method,
    headers,
    signal,
    body: isJson ? JSON.stringify(body) : body,
  }).catch((cause: unknown) => {
    throw new Error('The server cannot be reached. Check that Bailiwick is running, then try again.', { cause });
  });
  if (!response.ok) throw new ApiError(await readProblem(response));
  return response;
}

export async function request<Answer>(method: Method, path: string, body?: object, signal?: AbortSignal) {
  const text = await (await send(method, path, body, signal)).text();
  return (text === '' ? null : JSON.parse(text)) as Answer;
}

export const get = <Answer>(path: string) => request<Answer>('GET', path);

export const post = <Answer>(path: string, body: object = {}) => request<Answer>('POST', path, body);

export async function getFile(path: string): Promise<File> {
  const response = await send('GET', path);
  const disposition = response.headers.get('Content-Disposition') ?? '';
  const encoded = /filename[*]=UTF-8''([^;]+)/i.exec(disposition)?.[1];
  const name = encoded ? decodeURIComponent(encoded) : /filename="([^"]+)"/.exec(disposition)?.[1];
  const content = await response.blob();
  return new File([content], name ?? 'plan', { type: content.type });
}

/** A proxy or the HTTP layer may refuse without problem details. */
async function readProblem(response: Response): Promise<ProblemDetails> {
  const { status, statusText } = response;
  const detail =
    status === 413 ? 'The file is larger than this server accepts.' : `The server answered ${status} ${statusText}.`;
  const given = (await response.json().catch(() => ({}))) as Partial<ProblemDetails>;
  return { type: 'about:blank', title: statusText, status, detail, ...given };
}

export type FormFields = Record<string, string | File | File[]>;

export function form(fields: FormFields): FormData {
  const data = new FormData();
  for (const [name, value] of Object.entries(fields)) {
    for (const part of [value].flat()) data.append(name, part);
  }
  return data;
}
