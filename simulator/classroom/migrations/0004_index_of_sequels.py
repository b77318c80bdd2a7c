"""An index of the entries that review or price an earlier trade. No row changes.

In SQL, because SQLite uses a partial index only for a query that spells out the same condition,
and the ORM would send its patterns as parameters. `exports.pages` has that query.
"""

from django.db import migrations

_CREATE = """
CREATE INDEX sequels_of_trades ON classroom_journalentry (room_id, number)
WHERE events LIKE '%"event":"review%'
   OR events LIKE '%"event":"amended"%'
   OR events LIKE '%"event":"basis_priced"%'
"""


class Migration(migrations.Migration):
    dependencies = [("classroom", "0003_checkpoints")]

    operations = [migrations.RunSQL(_CREATE, reverse_sql="DROP INDEX sequels_of_trades")]
