package openclosed;

/** An hour's weather: the share of full sunshine in percent, and the wind in metres per second. */
public record Weather(int sunPercent, int wind) {}
