import { execFileSync } from "node:child_process";
import { chmodSync, existsSync, mkdirSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { succeeds } from "../../scripts/programs/catalogue.js";
import { lacks } from "./needs.js";

/** As root, sshd needs this empty folder. Where it is missing, the server gets a /run of its own. */
const needsOwnRun = process.getuid() === 0 && !existsSync("/run/sshd");
const OWN_RUN = `unshare -m sh -c 'mount -t tmpfs none /run && mkdir /run/sshd && exec "$@"' sh`;

export const lacksSshd = () => lacks("sshd") || (needsOwnRun && !succeeds(`${OWN_RUN} true`));

/** A host's name picks its login shell. */
const SHELLS = ["dash", "bash", "zsh", "ksh", "fish", "tcsh"];
/** These two have empty homes, as other machines would. All other hosts' home is the scratch folder. */
const OTHER_MACHINES = ["host1", "host2"];

async function freePort() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Starts a real sshd on 127.0.0.1 with throwaway keys, and puts an `ssh` that reaches only it on the scratch's PATH. */
export async function startSshd(scratch) {
  const folder = join(scratch.path, ".sshd");
  const client = execFileSync("sh", ["-c", "command -v ssh"], { encoding: "utf8" }).trim();
  scratch.env.PATH = `${folder}/bin:${scratch.env.PATH}`;
  scratch.write({ ".sshd/bin/ssh": `#!/bin/sh\nexec ${client} -F ${folder}/client "$@"\n` });
  chmodSync(join(folder, "bin/ssh"), 0o755);
  for (const host of OTHER_MACHINES) mkdirSync(join(folder, host));
  await scratch.output("ssh-keygen -q -t ed25519 -N '' -f .sshd/key");

  // Another test may take the port before sshd does.
  for (let tries = 1; ; tries++) {
    const port = await freePort();
    scratch.write(configuration(scratch, folder, port));
    const server = scratch.start(`exec ${needsOwnRun ? OWN_RUN : ""} /usr/sbin/sshd -D -e -f ${folder}/server`);
    const listens = new Promise((resolve) =>
      server.child.stderr.on("data", () => server.stderr().includes("Server listening") && resolve(true)),
    );
    if ((await Promise.race([listens, server.finished])) === true) return;
    if (tries === 3) throw new Error(`sshd did not start: ${server.stderr()}`);
  }
}

function configuration(scratch, folder, port) {
  const hosts = [
    ...SHELLS.map((shell) => `Host ${shell}\nSetEnv LOGIN=${shell}`),
    ...OTHER_MACHINES.map((host) => `Host ${host}\nSetEnv MACHINE=${folder}/${host}`),
  ];
  return {
    // A test can't change an account's shell, so this starts the host's as sshd would.
    ".sshd/login": `PATH='${scratch.env.PATH}' HOME=\${MACHINE:-$HOME}; cd && exec \${LOGIN:-sh} -c "$SSH_ORIGINAL_COMMAND"`,
    ".sshd/server": `
      ListenAddress 127.0.0.1:${port}
      HostKey ${folder}/key
      AuthorizedKeysFile ${folder}/key.pub
      AuthenticationMethods publickey
      PidFile none
      StrictModes no
      PermitUserRC no
      AcceptEnv LOGIN MACHINE
      SetEnv HOME=${scratch.path} LANG=C.UTF-8
      ForceCommand exec sh ${folder}/login`,
    ".sshd/client": `${hosts.join("\n")}
      Host *
      HostName 127.0.0.1
      Port ${port}
      IdentityFile ${folder}/key
      IdentitiesOnly yes
      UserKnownHostsFile ${folder}/known
      StrictHostKeyChecking no
      KexAlgorithms curve25519-sha256
      BatchMode yes
      LogLevel error`,
  };
}
