"""The least shedding of many states at once: the linear programme, its duals and the sharing."""
