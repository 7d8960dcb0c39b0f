"""SQL whose rows may change while the data does not."""

import re

VOLATILE_FUNCTIONS = {
    *("date", "time", "datetime", "julianday", "strftime", "unixepoch", "timediff"),
    *("current_date", "current_time", "current_timestamp", "random", "randomblob"),
}
VOLATILE_SQL = re.compile(rf"\bcurrent_|\b(?:{'|'.join(sorted(VOLATILE_FUNCTIONS))})\W*\(", re.IGNORECASE)
