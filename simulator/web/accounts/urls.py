from django.contrib.auth.views import LogoutView
from django.urls import path

from simulator.web.accounts import colleagues, passwords, views

urlpatterns = [
    path("instructor/sign-in/", views.SignInView.as_view(), name="sign_in"),
    path("instructor/sign-out/", LogoutView.as_view(), name="sign_out"),
    path("instructor/colleagues/", colleagues.colleagues, name="colleagues"),
    path("instructor/password/", passwords.change_password, name="change_password"),
    path("instructor/password/<str:token>/", passwords.choose_password, name="choose_password"),
    path("setup/<str:token>/", views.first_instructor, name="first_instructor"),
]
