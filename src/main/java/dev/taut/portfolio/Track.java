package dev.taut.portfolio;

import java.util.Map;

/** What all the workers of one race have in common. */
record Track(
    Settings settings,
    RaceClock clock,
    Board board,
    Map<Class<?>, Object> shared,
    Runnable onLaneEnd) {}
