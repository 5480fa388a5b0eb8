/**
 * A pipeline can't replace one process, so sh stays. Plain `a | b` would lose the first status, and leave both running
 * after a `kill`. So each stage reports its process id and its status through a pipe, to a loop that hears signals.
 * What is named before the commands start has a prefix, so as not to change a variable or function of the caller's.
 */

/** An exported SHELLOPTS may have set these. Then two descriptors are found that the caller doesn't use. */
const PREPARE = `
set +aem
{ true 9<&0; } 2>/dev/null || exec </dev/null
{ true 9>&1; } 2>/dev/null || exec >/dev/null
true 9>&2 || exec 2>/dev/null
set --
for pipewrench_fd in 9 8 7 6 5 4 3; do
  { true >&$pipewrench_fd; } 2>/dev/null || set -- "$@" $pipewrench_fd
done
[ $# -ge 2 ] || { echo "quoteargs: a pipeline needs two free file descriptors below 10" >&2; exit 2; }
pipewrench_reports=$1 pipewrench_spare=$2 pipewrench_revive=`;

/**
 * Takes the stage's number and the arguments for `env`. A signal that is caught here is back to its default in the
 * command. In a subshell $$ is still the parent's, so a child has to tell the process id.
 */
const STAGE = String.raw`
pipewrench_stage() {
  trap : INT QUIT TERM HUP USR1 USR2
  (
    /bin/sh -c "echo started $1 \$PPID" >&$pipewrench_reports
    shift
    eval "exec 2>&$pipewrench_spare $pipewrench_spare>&- $pipewrench_reports>&-"
    exec /usr/bin/env $pipewrench_revive "$@"
  )
  echo ended "$1" $? >&$pipewrench_reports
}`;

/** Passes signals on to the STAGE:PID pairs in `running`. The terminal sends INT and QUIT to the commands itself. */
const LISTEN = `
pipewrench_send() {
  for pair in $running; do kill -$sent \${pair#*:} 2>/dev/null; done
}
pipewrench_listen() {
  running=$1 sent= interrupted=
  trap 'woken=1 interrupted=1' INT
  trap 'woken=1' QUIT
  for signal in TERM HUP USR1 USR2; do
    trap "woken=1 sent=$signal; pipewrench_send" $signal
  done
}`;

/** Returns the status of the last stage that failed. 141, a closed pipe, counts only at the end. */
const collect = (stages: number): string => `
pipewrench_collect() {
  pipewrench_listen ' '
  status=0 failed=0 left=${stages} TMOUT=
  while woken=; read -r event stage value || [ "$woken" ]; do
    case $event in
      started)
        running="$running$stage:$value "
        [ -z "$sent" ] || kill -$sent $value 2>/dev/null ;;
      ended)
        after=\${running#* $stage:}
        running="\${running% $stage:*} \${after#* }" left=$((left - 1))
        if [ $value != 0 ] && [ $stage -gt $failed ] && { [ $value != 141 ] || [ $stage = ${stages} ]; }; then
          status=$value failed=$stage
        fi ;;
    esac
  done
  [ $left = 0 ] || status=2
  return $status
}`;

/**
 * The two descriptors first carry standard input and output to the stages. There one takes the reports, and the other
 * keeps standard error for the commands, while sh's own "Terminated" is thrown away.
 */
const START = `
eval "exec $1<&0 $2>&1; pipewrench_start() { pipewrench_stages <&$1 $1>&1 >&$2 $2>&2 2>/dev/null; }"`;

/**
 * sh runs a trap only while it reads, or waits for a job in the background. bash and BusyBox can read from the stages.
 * dash needs `&`, which makes them ignore INT and QUIT, so `env` revives each that the caller didn't ignore.
 * Where `env` is too old for that, signals are not passed on. A shell breaks off its loop only if INT itself ends us.
 */
const WAIT = `
[ -z "\${BASH_VERSION-}" ] || set +o posix 2>/dev/null
if (eval ': < <(:)') 2>/dev/null; then
  eval 'pipewrench_collect < <(pipewrench_start)'
elif /usr/bin/env --default-signal /bin/sh -c : 2>/dev/null; then
  for pipewrench_signal in INT QUIT; do
    /bin/sh -c "trap 'exit 1' $pipewrench_signal; kill -$pipewrench_signal "'$$' ||
      pipewrench_revive="$pipewrench_revive --default-signal=$pipewrench_signal"
  done
  pipewrench_start | pipewrench_collect &
  pipewrench_listen "0:$!"
  while woken=; wait $! 2>/dev/null; status=$?; [ "$woken" ]; do :; done
else
  pipewrench_start | pipewrench_collect
  exit
fi
[ $status != 130 ] || [ -z "$interrupted" ] || { trap - INT; kill -INT $$; }
exit $status`;

/** `stages` are the arguments for `env`, quoted. */
export function pipelineScript(stages: readonly string[]): string {
  const pipeline = stages.map((words, index) => `pipewrench_stage ${index + 1} ${words}`).join(" | ");
  return [PREPARE, STAGE, `\npipewrench_stages() { ${pipeline}; }`, LISTEN, collect(stages.length), START, WAIT].join(
    "",
  );
}
