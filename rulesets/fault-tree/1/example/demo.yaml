# An invented cooling water station: three pumps, of which two share a power supply.
parameters: {mission_time: 8760}
