import django.db.models.deletion
import django.utils.timezone
from django.db import migrations, models

import simulator.progress.models


class Migration(migrations.Migration):
    initial = True

    dependencies = []

    operations = [
        migrations.CreateModel(
            name="Learner",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "link_nonce",
                    models.CharField(
                        default=simulator.progress.models.new_nonce, max_length=32, unique=True
                    ),
                ),
                (
                    "active_on",
                    models.DateField(db_index=True, default=django.utils.timezone.localdate),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Browser",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("digest", models.CharField(max_length=64, unique=True)),
                (
                    "learner",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="browsers",
                        to="progress.learner",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="LessonRecord",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("lesson", models.CharField(max_length=64)),
                ("best", models.DecimalField(decimal_places=1, default=0, max_digits=4)),
                ("is_done", models.BooleanField(default=False)),
                ("run", models.CharField(blank=True, max_length=32)),
                ("counted", models.JSONField(default=list)),
                (
                    "learner",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="lessons",
                        to="progress.learner",
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(
                        models.F("learner"), models.F("lesson"), name="one_record_per_lesson"
                    )
                ],
            },
        ),
        migrations.CreateModel(
            name="ProvisionRecord",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("rule", models.CharField(max_length=32)),
                ("right", models.PositiveIntegerField(default=0)),
                ("wrong", models.PositiveIntegerField(default=0)),
                ("streak", models.PositiveIntegerField(default=0)),
                ("last_drill", models.CharField(blank=True, max_length=32)),
                ("card", models.JSONField(default=dict)),
                ("due_at", models.DateTimeField(default=django.utils.timezone.now)),
                (
                    "learner",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="provisions",
                        to="progress.learner",
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(
                        models.F("learner"), models.F("rule"), name="one_record_per_provision"
                    )
                ],
            },
        ),
    ]
