#!/usr/bin/env bash
# Submits a risk job to Slurm as an array of shards, and a merge that runs once they have all succeeded.
#
#   scripts/risk.slurm SHARDS OUT_DIR RISK_ARGUMENT...
#   scripts/risk.slurm 64 japan dem5a --sources nilim511
#
# Prints the merge's job id. After a failure, run the same line again: finished shards are skipped.
# GEOHAZARD names the command (geohazard), and CPUS the cores of a shard (2). Set the partition, account and time
# limit with Slurm's own SBATCH_PARTITION, SBATCH_ACCOUNT and SBATCH_TIMELIMIT. All nodes must see the same paths.
set -euo pipefail

if (($# < 3)) || [[ ! $1 =~ ^[1-9][0-9]*$ ]]; then
    echo "usage: $0 SHARDS OUT_DIR RISK_ARGUMENT..." >&2
    exit 2
fi
shards=$1 out=$2
shift 2
command=${GEOHAZARD:-geohazard}

# The jobs' text is fixed and paths reach them as arguments, so no shell ever reads a path as code.
array=$(sbatch --parsable --job-name=geohazard-risk --array="0-$((shards - 1))" --cpus-per-task="${CPUS:-2}" /dev/stdin "$shards" "$command" risk "$@" --out "$out" <<'JOB'
#!/bin/sh
shards=$1
shift
exec "$@" --shard "$SLURM_ARRAY_TASK_ID/$shards" --threads "$SLURM_CPUS_PER_TASK"
JOB
)

sbatch --parsable --job-name=geohazard-merge --dependency="afterok:${array%%;*}" --kill-on-invalid-dep=yes /dev/stdin "$command" merge "$out" <<'JOB'
#!/bin/sh
exec "$@"
JOB
