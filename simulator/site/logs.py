"""Keeping secrets out of the logs, whichever library writes the line."""

import logging
import re

# Django and Daphne name the path of a request that failed. A link's token is a long part of it.
_TOKEN = re.compile(r"(?<=[/=])(?=[\w.:%-]*[0-9A-Z])[\w.:%-]{16,}", re.ASCII)


class DiscreetFormatter(logging.Formatter):
    def formatMessage(self, record: logging.LogRecord) -> str:
        record.message = _TOKEN.sub("[secret]", record.message)
        return super().formatMessage(record)
