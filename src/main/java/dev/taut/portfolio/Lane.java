package dev.taut.portfolio;

import dev.taut.api.InvalidInputException;
import dev.taut.api.Outcome;
import dev.taut.check.CertificateData;
import dev.taut.check.Solution;
import dev.taut.document.Node;
import dev.taut.engine.UnavailableException;
import dev.taut.portfolio.child.ChildFailure;
import dev.taut.portfolio.child.OutOfTimeException;
import dev.taut.solver.Context;
import dev.taut.solver.Parameters;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/** One worker's thread, which runs only while the scheduler lets it. */
final class Lane implements Context {
  /** Searches recurse to the depth of the instance. The space is only reserved. */
  private static final long STACK_BYTES = 512L << 20;

  private static final long WORKER_STRIDE = 0x9E3779B97F4A7C15L;

  private enum State {
    PAUSED,
    RUNNING,
    STOPPED
  }

  final Entrant entrant;
  private final Track track;
  private final int worker;
  private final int workers;
  private final Thread thread;
  private final AtomicReference<State> state = new AtomicReference<>(State.PAUSED);
  private long iterationsLeft;
  private boolean begun;
  private volatile boolean ended;
  private volatile boolean cutShort;

  /** The seconds that it was allowed to run; the scheduler's to write. */
  double seconds;

  Lane(Entrant entrant, int worker, int workers, Track track) {
    this.entrant = entrant;
    this.worker = worker;
    this.workers = workers;
    this.track = track;
    iterationsLeft =
        entrant.settings.iterations().orElse(track.settings().iterations().orElse(Long.MAX_VALUE));
    thread = new Thread(null, this::work, "taut-" + entrant.name + "-" + worker, STACK_BYTES);
    thread.setDaemon(true);
  }

  void resume() {
    if (state.compareAndSet(State.PAUSED, State.RUNNING)) {
      if (begun) {
        LockSupport.unpark(thread);
      } else {
        begun = true;
        entrant.started = true;
        thread.start();
      }
    }
  }

  void pause() {
    state.compareAndSet(State.RUNNING, State.PAUSED);
  }

  /** Tells it to return. Any thread may call this. */
  void stop() {
    state.set(State.STOPPED);
    LockSupport.unpark(thread);
  }

  boolean isStopped() {
    return state.get() == State.STOPPED;
  }

  /** Returns whether it has ended, or never will begin. */
  boolean isOver() {
    return ended || (isStopped() && !begun);
  }

  /** Returns whether it ran to its own end. */
  boolean isFinished() {
    return ended && !cutShort;
  }

  /** Waits a while for its thread to end, and returns whether it has. */
  boolean join(double patience) throws InterruptedException {
    thread.join(Math.max(1, (long) (1000 * patience)));
    return !thread.isAlive();
  }

  /** Makes an engine's lane kill its child at once. */
  void interrupt() {
    thread.interrupt();
  }

  private void work() {
    try {
      entrant.work.accept(this);
    } catch (OutOfTimeException late) {
      cutShort = true;
    } catch (UnavailableException missing) {
      entrant.end(Outcome.SKIPPED, missing.getMessage());
    } catch (ChildFailure failure) {
      fail(String.valueOf(failure.getMessage()), !failure.isRoutine());
    } catch (OutOfMemoryError full) {
      fail("it ran out of memory", true);
    } catch (RuntimeException | Error fault) {
      fail(
          fault instanceof InvalidInputException
              ? String.valueOf(fault.getMessage())
              : fault.toString(),
          true);
    } finally {
      cutShort |= isStopped();
      ended = true;
      track.onLaneEnd().run();
    }
  }

  private void fail(String why, boolean warn) {
    entrant.end(Outcome.FAILED, why);
    if (warn) {
      warn(entrant.name + " failed: " + why);
    }
  }

  @Override
  public boolean proceed() {
    State now = state.get();
    while (now == State.PAUSED) {
      // A library's watcher thread asks too, and nobody unparks that one.
      LockSupport.parkNanos(this, 100_000_000);
      now = state.get();
    }
    return now == State.RUNNING;
  }

  @Override
  public boolean nextIteration() {
    if (iterationsLeft == 0) {
      entrant.outOfIterations = true;
      cutShort = true;
      return false;
    }
    iterationsLeft--;
    return proceed();
  }

  @Override
  public int worker() {
    return worker;
  }

  @Override
  public int workers() {
    return workers;
  }

  @Override
  public long seed() {
    // SplittableRandom steps by the stride itself, so the sum alone would give overlapping streams.
    long seed = track.settings().seed();
    return worker == 0 ? seed : new SplittableRandom(seed + worker * WORKER_STRIDE).nextLong();
  }

  @Override
  public double secondsLeft() {
    return Math.min(
        track.clock().left(),
        entrant.settings.timeLimit().orElse(Settings.LONGEST) - entrant.seconds);
  }

  @Override
  public boolean countsIterations() {
    return entrant.settings.iterations().isPresent() || track.settings().iterations().isPresent();
  }

  @Override
  public boolean wantsProof() {
    return track.settings().certify();
  }

  @Override
  public Parameters parameters() {
    return entrant.settings.parameters();
  }

  @Override
  public boolean offer(Solution schedule) {
    return entrant.role != Entrant.Role.BOUND_ONLY && track.board().offer(entrant, schedule);
  }

  @Override
  public double bestObjective() {
    return track.board().standing().objective();
  }

  @Override
  public Optional<Solution> bestSolution() {
    return track.board().standing().schedule();
  }

  @Override
  public double bestBound() {
    return track.board().standing().trustedBound(wantsProof());
  }

  @Override
  public Optional<CertificateData> certificate() {
    return Optional.of(track.board().standing().proof())
        .filter(proof -> !proof.kind().equals(CertificateData.ZERO));
  }

  @Override
  public void certify(String kind, Node.Obj evidence) {
    track.board().certify(entrant, kind, evidence);
  }

  @Override
  public void claimBound(double bound) {
    track.board().claim(entrant, bound, "");
  }

  @Override
  public void claimInfeasible(String reason) {
    track.board().claim(entrant, Double.POSITIVE_INFINITY, reason);
  }

  @Override
  public void remark(String remark) {
    entrant.remark(remark);
  }

  @Override
  public void warn(String warning) {
    track.board().warn(warning);
  }

  @Override
  public <T> T shared(Class<T> type, Supplier<T> first) {
    return Context.sharedIn(track.shared(), type, first);
  }
}
