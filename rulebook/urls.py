from django.urls import path

from rulebook import views

app_name = "rulebook"
urlpatterns = [
    path("", views.index, name="index"),
    path("search/", views.search_results, name="search"),
    path("products/", views.products, name="products"),
    path("glossary/", views.glossary, name="glossary"),
    path("history/", views.history, name="history"),
    path("in-force/", views.in_force, name="in_force"),
    path("reasons/", views.reasons, name="reasons"),
    path("background/", views.background, name="background"),
    path("<str:number>/", views.article, name="article"),
    path("<str:number>/changes/", views.changes, name="changes"),
]
