package dev.taut.problem.multiprocessor.search;

/** The present moment of a task's schedule, which is being built from left to right. */
final class Timeline {
  private final Task task;
  private final Running running;
  private long now;
  private int free;
  private int step;

  Timeline(Task task) {
    this.task = task;
    running = new Running(task.jobs.length);
    rewind();
  }

  void rewind() {
    running.clear();
    now = task.stepTime[0];
    free = task.stepFree[0];
    step = 1;
  }

  long now() {
    return now;
  }

  int free() {
    return free;
  }

  void start(int size, long duration) {
    free -= size;
    running.add(now + duration, size);
  }

  /** Goes to the next moment at which machines become free. There must be one. */
  void advance() {
    long nextStep = step < task.stepTime.length ? task.stepTime[step] : Long.MAX_VALUE;
    now = Math.min(nextStep, running.nextEnd());
    if (now == nextStep) {
      free += task.stepFree[step] - task.stepFree[step - 1];
      step++;
    }
    while (running.nextEnd() == now) {
      free += running.release();
    }
  }
}
