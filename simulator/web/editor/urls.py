from django.urls import path, re_path

from simulator.web.editor import editing, keeping, sheet

# A shipped lesson's name starts with a letter, so one URL name serves it and a saved one's number.
_SHIPPED = r"^instructor/library/(?P<name>[a-z][-\w]*)/"

urlpatterns = [
    re_path(rf"{_SHIPPED}$", sheet.lesson_sheet, name="lesson_sheet"),
    re_path(rf"{_SHIPPED}download/$", keeping.download_lesson, name="download_lesson"),
    path("instructor/lessons/copy/", keeping.copy_lesson, name="copy_lesson"),
    path("instructor/lessons/upload/", keeping.upload_lesson, name="upload_lesson"),
    path("instructor/lessons/<int:pk>/", sheet.saved_sheet, name="saved_sheet"),
    path("instructor/lessons/<int:pk>/edit/", editing.edit_lesson, name="edit_lesson"),
    path("instructor/lessons/<int:pk>/download/", keeping.download_lesson, name="download_lesson"),
    path("instructor/lessons/<int:pk>/delete/", keeping.delete_lesson, name="delete_lesson"),
]
