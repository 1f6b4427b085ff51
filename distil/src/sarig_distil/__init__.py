"""Makes the small network that scores Sarig's search, by way of a large one."""
