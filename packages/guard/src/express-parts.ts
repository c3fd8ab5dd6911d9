import type { NextFunction, Request, Response } from "express";

/** Generic, so that the handlers after it keep the parameter types that Express reads from the path. */
export type Middleware = <Params>(request: Request<Params>, response: Response, next: NextFunction) => void;

/** Those that the app's own CORS middleware exposes stay exposed. */
export function setHeaders(response: Response, headers: Record<string, string>): void {
  for (const [name, value] of Object.entries(headers)) {
    if (name === "Access-Control-Expose-Headers") response.append(name, value);
    else response.setHeader(name, value);
  }
}
