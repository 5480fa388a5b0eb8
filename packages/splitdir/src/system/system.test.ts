import { execFileSync } from "node:child_process";
import { existsSync, lstatSync, readdirSync, truncateSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, vi } from "vitest";
import { lacks } from "../../../../test/support/needs.js";
import { Scratch, test } from "../../../../test/support/scratch.js";

const ls = (path) => readdirSync(path, "latin1").sort();
const stat = (path) => lstatSync(path, { bigint: true });

describe.each(["native", "portable"])("the %s path", (kind) => {
  const isNative = kind === "native";
  let files: object;
  /** On another file system, where there is one. */
  let other: Scratch;

  beforeAll(async () => {
    vi.resetModules();
    vi.stubEnv("PIPEWRENCH_PORTABLE", isNative ? "" : "1");
    const modules = [
      import("@pipewrench/core/files"),
      import("./copy-file.js"),
      import("./flock.js"),
      import("./open-directory.js"),
      import("./rename.js"),
    ];
    files = Object.assign({}, ...(await Promise.all(modules)));
    expect(files.hasNativeCalls()).toBe(isNative);
    other = new Scratch(existsSync("/dev/shm") ? "/dev/shm" : undefined);
  });
  afterAll(() => {
    vi.unstubAllEnvs();
    other.remove();
  });

  test.for([
    ["a plain name", "b"],
    ["bytes that are not UTF-8", "caf\xe9\n"],
    ["the longest name", "n".repeat(255)],
  ])("renames to %s", ([, name], { scratch }) => {
    scratch.write({ "s/a": "one", "d/taken": "two" });
    const [from, to] = ["s", "d"].map((folder) => `${scratch.path}/${folder}`);
    const [bases, beforeSteps] = [{ to: new files.OpenDirectory(to) }, vi.fn()];
    expect(files.renameNoReplace(`${from}/a`, `${to}/taken`)).toBe(false);
    expect(files.renameNoReplace(`${from}/a`, name, bases, beforeSteps)).toBe(true);
    bases.to.close();
    expect([ls(from), ls(to), beforeSteps.mock.calls.length]).toEqual([[], [name, "taken"], isNative ? 0 : 1]);
    expect(files.renameNoReplace(`${to}/${name}`, `${from}/a`)).toBe(true);
    expect([ls(to), scratch.read("s/a"), scratch.read("d/taken")]).toEqual([["taken"], "one", "two"]);
    expect(() => files.renameNoReplace(`${from}/none`, `${to}/x`)).toThrow(expect.objectContaining({ code: "ENOENT" }));
  });

  test("renames links and directories, and replaces neither", async ({ scratch }) => {
    await scratch.output("mkdir d empty; touch d/f; ln -s nowhere link; ln -s elsewhere dangling");
    const rename = (from, to) => files.renameNoReplace(`${scratch.path}/${from}`, `${scratch.path}/${to}`);
    expect([rename("d", "empty"), rename("link", "dangling"), rename("d", "e"), rename("link", "l")]).toEqual([
      false,
      false,
      true,
      true,
    ]);
    expect(await scratch.output("ls -A . e; readlink l")).toBe(".:\ndangling\ne\nempty\nl\n\ne:\nf\nnowhere\n");
    expect(() => rename("l\0x", "m")).toThrow();
  });

  test.for([
    ["true", true],
    ["ln a twin", true],
    ["echo more >>a", false],
    ["cp -p a new; mv new a", false],
    ["chmod 600 a", false],
  ])("after `%s`, removing a copied file gives %s", async ([change, isRemoved], { scratch }) => {
    await scratch.output("umask 22; echo text >a");
    const copied = stat(`${scratch.path}/a`);
    await scratch.output(change);
    expect(files.removeIfUnchanged(`${scratch.path}/a`, copied)).toBe(isRemoved);
    expect(ls(scratch.path).filter((name) => name !== "twin")).toEqual(isRemoved ? [] : ["a"]);
  });

  test.for([
    ["nothing", "true"],
    ["a hard link", "ln .pipewrench~a a"],
    ["a placeholder", "touch a"],
  ])("restores a file that was set aside, where its name holds %s", async ([, setUp], { scratch }) => {
    await scratch.output(`echo text >.pipewrench~a; ${setUp}`);
    files.restoreAside(`${scratch.path}/${files.nameOfAside(".pipewrench~a")}`);
    expect([ls(scratch.path), scratch.read("a")]).toEqual([["a"], "text\n"]);
  });

  test("keeps both a file that was set aside and a new one of its name", ({ scratch }) => {
    scratch.write({ ".pipewrench~a": "old", a: "new" });
    expect(() => files.restoreAside(`${scratch.path}/a`)).toThrow(/it is now .*a\.~1~/);
    expect([scratch.read("a"), scratch.read("a.~1~")]).toEqual(["new", "old"]);
  });

  test("copies contents, holes, mode, owner and time", async ({ scratch }) => {
    await scratch.output(`seq 900000 >dense; truncate -s 9M sparse; seq 5000 >>sparse; truncate -s 30M sparse; : >empty
      ln -s dense link; chown -h 12:34 * 2>/dev/null; chmod 6751 dense
      touch -h -d '2020-12-31 23:59:59.999999999' dense link sparse; touch -d '1960-01-01 00:00:00.25' empty
      touch -d '2020-01-01' whole`);
    for (const name of ls(scratch.path)) {
      for (const to of [`${other.path}/${name}`, `${scratch.path}/${name}.copy`]) {
        const { source, lost } = await files.copyFile(`${scratch.path}/${name}`, to);
        const { mode, uid, gid, mtimeNs, blocks } = stat(to);
        expect([mode, uid, gid]).toEqual([source.mode, source.uid, source.gid]);
        expect(Math.abs(Number(source.mtimeNs - mtimeNs))).toBeLessThan(isNative || name === "whole" ? 1 : 1000);
        expect(lost.filter((loss) => isNative || !["unknown attributes", "exact time"].includes(loss))).toEqual([]);
        if (name === "sparse") expect(blocks).toBeLessThan(200n);
        execFileSync("cmp", [`${scratch.path}/${name}`, to]);
      }
    }
    await expect(files.copyFile(`${scratch.path}/dense`, `${other.path}/empty`)).rejects.toMatchObject({
      code: "EEXIST",
    });
    expect(other.read("empty")).toBe("");
  });

  test.skipIf(lacks("setfacl", "getfattr"))("keeps attributes and ACLs, or says so", async ({ scratch }) => {
    await scratch.output(`touch listed plain; setfattr -n user.tag -v red listed; setfacl -m u:12:rw,g::- listed
      chmod u-w listed; mkdir d; setfacl -d -m u:34:rw d`);
    for (const name of ["listed", "plain"]) {
      const { lost } = await files.copyFile(`${scratch.path}/${name}`, `${scratch.path}/d/${name}`);
      const dump = (folder) => scratch.output(`cd ${folder}; getfattr -dm- ${name}; stat -c %a ${name}`);
      if (isNative) expect([await dump("d"), lost]).toEqual([await dump("."), []]);
      else expect(files.describeLoss(lost)).toMatch(/ACL or extended attributes.*check who can open it/);
    }
  });

  test.for([
    ["shrinks", (path) => truncateSync(path, 10), /changed while/],
    ["grows", (path) => truncateSync(path, 20e6), /changed while/],
    ["is interrupted", (_, controller) => controller.abort(new Error("stopped")), /stopped/],
  ])("a copy that %s leaves nothing", async ([, meddle, message], { scratch }) => {
    scratch.write({ big: Buffer.alloc(10e6, "x") });
    const [from, to, controller] = [`${scratch.path}/big`, `${other.path}/big`, new AbortController()];
    const copying = files.copyFile(from, to, { signal: controller.signal, onProgress: () => meddle(from, controller) });
    await expect(copying).rejects.toThrow(message);
    expect(existsSync(to)).toBe(false);
  });

  test("locks a directory against flock(1) and itself, until it is released", async ({ scratch }) => {
    const lock = files.tryLock(scratch.path);
    expect([files.tryLock(scratch.path), (await scratch.run("flock -n . true")).status]).toEqual(["busy", 1]);
    const waiting = files.waitForLock(scratch.path);
    lock.release();
    (await waiting).release();
    expect([(await scratch.run("flock -n . true")).status, ls(scratch.path)]).toEqual([0, []]);
  });
});
