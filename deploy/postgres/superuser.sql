-- The image insists on a password for its superuser. Without one, that role can only log in from inside the container.
ALTER ROLE postgres PASSWORD NULL;
