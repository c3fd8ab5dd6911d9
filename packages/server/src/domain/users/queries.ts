import { type Insertable, type Selectable, type SelectQueryBuilder, sql, type Updateable } from "kysely";
import { batchedById } from "../../platform/db/batch.ts";
import type { Database } from "../../platform/db/connect.ts";
import { violatedIndex } from "../../platform/db/errors.ts";
import { precompiled } from "../../platform/db/precompiled.ts";
import { PREPARED } from "../../platform/db/prepared.ts";
import type { Tables } from "../../platform/db/tables.ts";
import { USER_COLUMNS } from "../../platform/db/tables.ts";
import type { Login } from "../../platform/identifiers/login.ts";
import { permissionsOf, rolesOf } from "../roles/queries.ts";

export type StoredUser = Selectable<Tables["users"]>;
export type UserRow = StoredUser & { roles: string[]; permissions: string[] };

export type NewUser = Insertable<Tables["users"]>;

function selectUsers(db: Database): SelectQueryBuilder<Tables, "users", UserRow> {
  return db
    .selectFrom("users")
    .select(USER_COLUMNS)
    .select([rolesOf("users.id").as("roles"), permissionsOf("users.id").as("permissions")]);
}

export const findUser = batchedById((db, ids) =>
  selectUsers(db).where("id", "=", sql<string>`any(${ids})`).modifyEnd(PREPARED).execute(),
);

/** Whatever changes a user's credentials or opens a session for them holds this lock, and takes it before any session's. */
export function lockUser(db: Database, id: string): Promise<UserRow | undefined> {
  return selectUsers(db).where("id", "=", id).forNoKeyUpdate().executeTakeFirst();
}

export function lockUserByEmail(db: Database, email: string): Promise<UserRow | undefined> {
  return selectUsers(db).where("email", "=", email).forNoKeyUpdate().executeTakeFirst();
}

/** Any number of accounts may hold a phone unproved. */
export function lockUserByPhone(db: Database, phone: string): Promise<UserRow | undefined> {
  const proved = selectUsers(db).where("phone", "=", phone).where("phoneVerified", "=", sql.lit(true));
  return proved.forNoKeyUpdate().executeTakeFirst();
}

export type LoginHolder = Pick<StoredUser, "id" | "passwordHash" | "isActive" | "emailVerified" | "firstName">;

const holderWhere = (condition: string): ((db: Database, login: { value: string }) => Promise<LoginHolder[]>) =>
  precompiled(
    ({ value }) =>
      sql`select id, password_hash, is_active, email_verified, first_name from users where ${sql.raw(condition)} = ${value}`,
  );

const HOLDER_BY = {
  email: holderWhere("email"),
  phone: holderWhere("phone_verified and phone"),
  username: holderWhere("lower(username)"),
};

export async function findUserByLogin(db: Database, login: Login): Promise<LoginHolder | undefined> {
  return (await HOLDER_BY[login.kind](db, login))[0];
}

/** False if another user holds the username, the email or the proved phone. */
export async function insertUser(db: Database, user: NewUser): Promise<boolean> {
  const { numInsertedOrUpdatedRows } = await db
    .insertInto("users")
    .values(user)
    .onConflict((conflict) => conflict.doNothing())
    .executeTakeFirstOrThrow();
  return numInsertedOrUpdatedRows === 1n;
}

export async function updateUser(db: Database, id: string, changes: Updateable<Tables["users"]>): Promise<void> {
  if (Object.values(changes).every((value) => value === undefined)) return;
  await db.updateTable("users").set(changes).where("id", "=", id).execute();
}

/** Says which identifier another user holds. The transaction is then spoilt, so answer with a problem at once. */
export async function updateUserUnlessTaken(
  db: Database,
  id: string,
  changes: Updateable<Tables["users"]>,
): Promise<"username" | "email" | "phone" | undefined> {
  try {
    await updateUser(db, id, changes);
  } catch (error) {
    const index = violatedIndex(error);
    if (!index) throw error;
    return index === "users_username" ? "username" : index === "users_phone" ? "phone" : "email";
  }
}

/** Returns whose it was. */
export async function releaseUnprovedEmail(
  db: Database,
  email: string,
  exceptUserId: string,
): Promise<string | undefined> {
  const former = await db
    .updateTable("users")
    .set({ email: null })
    .where("email", "=", email)
    .where("emailVerified", "=", false)
    .where("id", "<>", exceptUserId)
    .returning("id")
    .executeTakeFirst();
  return former?.id;
}

/** Only to addresses that the user proved: any other may be someone else's. */
export async function deleteInvitesTo(db: Database, userId: string): Promise<void> {
  await sql`
    delete from invites using users where users.id = ${userId}
    and ((email_verified and invites.email = users.email) or (phone_verified and invites.phone = users.phone))`.execute(
    db,
  );
}

export async function deleteUser(db: Database, id: string): Promise<boolean> {
  return (await db.deleteFrom("users").where("id", "=", id).executeTakeFirstOrThrow()).numDeletedRows > 0n;
}
