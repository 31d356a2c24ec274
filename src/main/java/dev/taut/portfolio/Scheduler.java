package dev.taut.portfolio;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * Shares the threads among the entrants in proportion to their weights. Workers on our own threads
 * pause and resume. An engine cannot pause, so it waits until it has earned half a turn, and then
 * keeps its threads until the turn is over and it has stopped improving.
 */
final class Scheduler {
  static final double QUANTUM = 0.02;

  /** No engine is started for less time than this while anything else can run. */
  private static final double SHORTEST_TURN = 2;

  /** So long, the first solvers in the list keep their threads: a first answer needs no turns. */
  private static final double HEAD_START = 0.15;

  private final Track track;
  private final List<Account> accounts = new ArrayList<>();
  private final List<Lane> everyLane = new CopyOnWriteArrayList<>();
  private final List<Lane> running = new ArrayList<>();
  private double lastTick;

  Scheduler(List<Entrant> entrants, Track track) {
    this.track = track;
    for (Entrant entrant : entrants) {
      Account account = new Account(entrant);
      accounts.add(account);
      for (int worker = 0; !account.isEngine() && worker < entrant.workers; worker++) {
        open(account, worker, entrant.workers);
      }
    }
  }

  /** Returns every lane so far. Any thread may call this. */
  List<Lane> lanes() {
    return everyLane;
  }

  /** Charges the time since the last call, and returns whether anyone still has work. */
  boolean charge() {
    double now = track.clock().elapsed();
    double spent = now - lastTick;
    lastTick = now;
    for (Account account : accounts) {
      int threads = 0;
      for (Lane lane : account.lanes) {
        if (running.contains(lane)) {
          lane.seconds += spent;
          threads += account.isEngine() ? lane.workers() : 1;
        }
      }
      if (threads > 0) {
        account.entrant.addSeconds(spent);
        account.charged += threads * spent / account.weight(now);
      }
      account.settle();
    }
    return !accounts.stream().allMatch(Account::isOver);
  }

  /** Decides who runs until the next call. */
  void assign() {
    List<Account> live = accounts.stream().filter(account -> !account.isOver()).toList();
    List<Lane> chosen = new ArrayList<>();
    if (mustTakeTurnsInOrder()) {
      Account first = live.get(0);
      chosen.add(first.lanes.isEmpty() ? open(first, 0, 1) : first.lanes.get(0));
    } else {
      int free = assignEngines(live, chosen);
      assignWorkers(live, free, chosen);
    }
    running.stream().filter(lane -> !chosen.contains(lane)).forEach(Lane::pause);
    chosen.forEach(Lane::resume);
    running.clear();
    running.addAll(chosen);
  }

  /** A run repeats exactly only if its solvers never interleave; but an answer matters more. */
  private boolean mustTakeTurnsInOrder() {
    boolean starved = !accounts.get(0).isOver() && lastTick > track.clock().limit() / 2;
    if (track.settings().repeats() && starved) {
      track
          .board()
          .warn(
              "the bound took half of the time limit, so this run may not repeat exactly; raise --time-limit");
    }
    return track.settings().repeats() && !starved;
  }

  /** Keeps, ends and starts engines' turns, and returns how many threads are left. */
  private int assignEngines(List<Account> live, List<Lane> chosen) {
    int free = track.settings().threads();
    List<Account> waiting = new ArrayList<>();
    for (Account account : live) {
      if (account.isEngine() && account.lanes.isEmpty()) {
        waiting.add(account);
      } else if (account.isEngine()) {
        chosen.add(account.lanes.get(0));
        free -= account.lanes.get(0).workers();
      }
    }
    List<Account> ours =
        live.stream().filter(account -> !account.isEngine() && !account.isBound()).toList();
    int wanted = ours.stream().mapToInt(account -> account.lanes.size()).sum();
    if (wanted + waiting.size() > free && track.clock().left() > SHORTEST_TURN / 2) {
      live.stream()
          .filter(account -> account.isEngine() && !account.lanes.isEmpty())
          .forEach(this::endTurnIfDue);
    }
    // The first schedule and the bound come first: if they meet, no engine ever starts.
    boolean opening =
        lastTick < Math.min(1, track.clock().limit() / 4)
            && live.stream()
                .anyMatch(account -> !account.isEngine() && (account.isBound() || !ours.isEmpty()));
    waiting.sort(Comparator.comparingDouble(Scheduler::halfTurnCharged));
    double pace = ours.stream().mapToDouble(account -> account.charged).max().orElse(0);
    double shares =
        live.stream()
            .filter(account -> !account.isBound())
            .mapToDouble(account -> account.entrant.share)
            .sum();
    for (int at = 0; at < waiting.size(); at++) {
      Account engine = waiting.get(at);
      boolean earned = halfTurnCharged(engine) <= pace && track.clock().left() > SHORTEST_TURN;
      boolean idleThread =
          free > wanted && (!engine.entrant.started || track.clock().left() > SHORTEST_TURN / 2);
      if (!opening && free > 0 && (idleThread || earned)) {
        int fair = (int) (track.settings().threads() * engine.entrant.share / shares + 1e-9);
        int unwanted =
            free
                - wanted
                - waiting.stream().skip(at + 1L).mapToInt(other -> other.entrant.workers).sum();
        int threads =
            Math.min(Math.min(free, engine.entrant.workers), Math.max(1, Math.max(fair, unwanted)));
        chosen.add(open(engine, 0, threads));
        free -= threads;
      }
    }
    return free;
  }

  private static double halfTurnCharged(Account engine) {
    return engine.charged + engine.turn / 2 / engine.entrant.share;
  }

  private void endTurnIfDue(Account engine) {
    Lane lane = engine.lanes.get(0);
    if (lane.seconds >= engine.turn && !engine.isMoving(lastTick)) {
      lane.stop();
    }
  }

  private void assignWorkers(List<Account> live, int threads, List<Lane> chosen) {
    Map<Lane, Double> due = new LinkedHashMap<>();
    for (Account account : live) {
      if (!account.isEngine()) {
        List<Lane> lanes = new ArrayList<>(account.lanes);
        lanes.sort(Comparator.comparingDouble(lane -> lane.seconds));
        for (int rank = 0; rank < lanes.size(); rank++) {
          due.put(
              lanes.get(rank),
              lastTick < HEAD_START
                  ? rank
                  : account.charged + rank * QUANTUM / account.weight(lastTick));
        }
      }
    }
    due.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .limit(threads)
        .forEach(entry -> chosen.add(entry.getKey()));
  }

  private Lane open(Account account, int worker, int workers) {
    Lane lane = new Lane(account.entrant, worker, workers, track);
    account.lanes.add(lane);
    everyLane.add(lane);
    return lane;
  }
}
