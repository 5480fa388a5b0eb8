import { meansNoSessions } from "../errors.js";
import { recordFormat } from "../protocol/output.js";
import { CLIENT_VARIABLES, type ClientFields, fieldsOf, namesIn } from "../protocol/variables.js";
import { List } from "./list.js";
import type { Server } from "./server.js";
import { Session } from "./session.js";

/** A terminal that is attached to a session, as it was when listed. */
export interface Client extends ClientFields {
  session(): Promise<Session>;
  /** Shows another session in it. */
  switchTo(session: Session): Promise<void>;
  detach(): Promise<void>;
}

/** @internal */
export async function listClients(server: Server): Promise<List<Client>> {
  const { connection } = server;
  const { format, read } = recordFormat(namesIn(CLIENT_VARIABLES));
  const { outputs, error } = await connection.attempt([["list-clients", "-F", format]]);
  if (error && !meansNoSessions(error)) throw error;
  const clients = read(outputs.join("")).map((variables): Client => {
    const fields = Object.fromEntries(fieldsOf(variables)) as unknown as ClientFields;
    return Object.freeze({
      ...fields,
      session: () => Session.fromId(server, fields.sessionId),
      switchTo: async ({ id }: Session) =>
        void (await connection.run(["switch-client", "-c", fields.clientName, "-t", id])),
      detach: async () => void (await connection.run(["detach-client", "-t", fields.clientName])),
    });
  });
  return List.holding(clients);
}
