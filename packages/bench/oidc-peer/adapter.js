import pg from "pg";

const { DATABASE_URL, DATABASE_POOL_SIZE } = process.env;

export const pool = new pg.Pool({ connectionString: DATABASE_URL, max: Number(DATABASE_POOL_SIZE) });

export const SCHEMA = `
  create table models (model text, id text, payload jsonb not null, expires_at timestamptz, primary key (model, id))`;

/** All that client credentials call: one prepared statement each, on the primary key, with no other index to keep up. */
export class Adapter {
  constructor(model) {
    this.model = model;
  }

  async find(id) {
    const text =
      "select payload from models where model = $1 and id = $2 and (expires_at is null or expires_at > now())";
    return (await pool.query({ name: "find", text, values: [this.model, id] })).rows[0]?.payload;
  }

  async upsert(id, payload, expiresIn) {
    const text = `
      insert into models values ($1, $2, $3, now() + make_interval(secs => $4))
      on conflict (model, id) do update set payload = excluded.payload, expires_at = excluded.expires_at`;
    await pool.query({ name: "upsert", text, values: [this.model, id, payload, expiresIn] });
  }
}
