from django.apps import AppConfig
from django.db.models.signals import post_save, pre_delete


class CoursesConfig(AppConfig):
    name = "simulator.courses"

    def ready(self) -> None:
        """Rooms and tests know nothing of courses, and so courses listen to them."""
        from simulator.classroom.rooms import room_replaced
        from simulator.courses import live_lessons, scoring, sittings

        room_replaced.connect(live_lessons.follow_replacement)
        pre_delete.connect(scoring.follow_deletion, "courses.Attempt")
        post_save.connect(sittings.follow_exam, "exams.Exam")
        post_save.connect(sittings.follow_sitting, "exams.Sitting")
