#!/usr/bin/env bash
# One audit as a Slurm job array. From a folder that all nodes share:
#
#   job=$(sbatch --parsable --array=1-64 audit.slurm B5 64)
#   sbatch --dependency=afterok:$job --wrap 'schubert audit merge B5-*-of-64.json'
#
# A task that is killed or runs out of time resumes from its checkpoint: submit its index again.
#SBATCH --job-name=schubert-audit
#SBATCH --cpus-per-task=1
#SBATCH --time=12:00:00
#SBATCH --requeue
set -euo pipefail
type=${1:?give the type, such as B5} shards=${2:?give the number of shards}
exec "${SCHUBERT:-schubert}" audit --type "$type" --shard "$SLURM_ARRAY_TASK_ID/$shards" \
  --threads "${SLURM_CPUS_PER_TASK:-1}" --checkpoint "$type-$SLURM_ARRAY_TASK_ID-of-$shards.json" "${@:3}"
